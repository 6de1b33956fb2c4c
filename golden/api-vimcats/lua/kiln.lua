---@toc kiln.contents

---@mod kiln Firing pots
---@brief [[
---Lines stay
---  as typed, with |kiln.heat| and *kiln-typed* in them.
---@brief ]]
---@tag kiln.cones
---@brief [[
---Cones bend. >lua
---local cone = 6
---<
---@brief ]]

local K = {}

---@class Pot
---How wide it is,
---in cells.
---@field width integer

---Heats the kiln.
---@param pot Pot What to fire.
---@return integer _ The heat.
---@see quickfix
---@usage [[
----- every pot
---require('kiln').heat()
---@usage ]]
function K.heat(pot) end

---@type integer
K.peak = 900

---Not exported.
function Other.cool() end

return K
