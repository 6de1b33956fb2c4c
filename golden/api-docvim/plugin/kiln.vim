""
" @plugin kiln Fires pots
"
" # Intro
"
"                                                      *kiln-cones* *KilnDone*
" Cones bend at the *peak*.
"
" @footer
"
" # Licence
"
" MIT

""
" How hot it gets.
let g:KilnPeak = get(g:, 'KilnPeak', 900)

""
" Fires once.
nnoremap <silent> <Plug>(kiln-fire) :Fire<CR>

""
" Fires.
command! -bang
    "\ one pot
    \ -nargs=1 Fire echo 1

""
" @command :Fire! {pot}
"
" Fires at once.
