""
" @mapping <Plug>(leap)
" Picked.

""
" @mapping gs
" Not picked.
