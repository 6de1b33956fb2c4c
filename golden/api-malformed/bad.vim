""
" @command
" The words stay.

""
" @option g:Bare
