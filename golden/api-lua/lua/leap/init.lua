--- The comment of a local table is left out.
local M = {}
local helpers = {}

--- Leap to a **target**. See `:h motion` and `leap.Opts`.
---
--- ```lua
--- require("leap").to("ab")
--- ```
---@generic T
---@param pattern string What to look for, in words enough that they have to wrap
---  and go on below.
---@param opts? leap.Opts|string
---@param filter? fun(target: leap.Target, index: integer): boolean # Keeps a target.
---@param ... table<string, integer> More.
---@return boolean found # Whether it moved.
---@return string? # Why not.
---@see M.back for the way back
---@see |jumplist|
---@see https://example.com/leap
function M.to(pattern, opts, filter, ...) end

--- Go back.
---@deprecated Use `to()`.
---@param side
---| 'left' # Of the target.
---| 'right'
M.back = function(
  side -- a comment
) end

---@deprecated
-- stylua: ignore
function M:reset() end

--- Nested in the module.
---@return leap.Side
function M.util.side() end

--- Left out: private.
---@private
function M.secret() end

--- Left out: local.
local function helper() end

--- Left out: in a local table.
function helpers.help() end

function M.undocumented() end

local text = [[
--- Left out: in a string.
function M.quoted() end
]]

--- How to leap.
---@class (exact) leap.Opts : leap.Base
---@field labels string[] The keys to use.
--- Said above its field.
---@field wrap? boolean
---@field private cache table
---@field [integer] leap.Target
---@field a_name_too_long_for_the_column { row: integer, col: integer }

---@class leap.Target
local Target = {}

--- Jump there.
function Target:go() end

---@alias leap.Pattern string|string[] One or more patterns.

--- Where to land.
---@alias leap.Side
---| "before" # The cell before it.
---| '"after"'

---@enum leap.Mode
M.Mode = {
  --- Said above.
  normal = 1,
  visual = "v", -- Said beside.
}

return M
