return {
  --- Add.
  ---@param left number
  add = function(left) end,
  --- Subtract.
  sub = function() end,
  --- Not picked.
  mul = function() end,
}
