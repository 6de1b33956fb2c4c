local M = {}

--- Still shown, with a [dead link](#nowhere).
---@param
---@param bare
---@param open table<string, The words stay.
---@param gone string
---@return
---@see
function M.f(bare, open) end

---@field lost string

---@class

return M
