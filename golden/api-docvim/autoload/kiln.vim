""
" Heats to [peak], once
" @function(#Load) has run. Like so: >
"   call kiln#Heat(900)
" <
" @default peak=900
" @throws BadValue if the door is open.
function! kiln#Heat(...) abort
  ""
  " Private to its dictionary.
  function l:burner.Light() abort
  endfunction
endfunction

""
" Loads.
function! kiln#Load(shelf, count = min([2, 3])) abort
endfunction
