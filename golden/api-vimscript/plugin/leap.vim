""
" @footer
"
" # History
"
" Last, wherever it stands.

""
" @option g:LeapLabels string "a s d f"
"
" The labels.
"
" @dedent
"
" Text about all options.
"
" @indent
"
" Indented again.

""
" @options

""
" @plugin Leap Move with two keys.
"
" An _introduction_.

""
" @commands
"
" Commands need no mapping.

""
" @command :Leap {where}
"
" Leaps.
"
" ```vim
" @echo off
" :Leap down
" ```
command! -nargs=1 Leap call leap#to(<q-args>)

"" From the line below.
command! -range -bang -nargs=*
      \ LeapAll echo

""
" @functions

""
" @function leap#to({where})
" Named by its annotation.

""
" From the line below too.
function! leap#back(count, wrap = [1, 2], ...) abort
endfunction

""
" Left out: local to the script.
function! s:helper()
endfunction

""""""""""""""""
" Left out: an ordinary comment.

""
" @mappings
"
" @mapping <Plug>(leap-forward)
" Leaps forward.
