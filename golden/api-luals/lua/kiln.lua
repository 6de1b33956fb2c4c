local M = {}

---@brief
--- Kilns take a _day_ to cool.
--- <pre>
--- +--<b>--+
--- </pre>

--- Defaults.
---@class kiln.Config
M.config = {
  peak = 900, -- In degrees.
}

--- Stacks shelves, by [the config](lua://kiln.Config): >lua
---   kiln.stack(2)
--- <
---@generic T: table, U
---@param count integer How many.
---@param opts nil|table
---    tall nil|boolean Leave room.
---    name string What to call it.
---@param label? string|fun():string
---@return integer count, string label
---@overload fun(all: true): boolean
---@note Needs a chimney.
---@since 2.0
---@see vim.keymap.set
---@example
--- -- two shelves
--- kiln.stack(2)
M.stack = vim.schedule_wrap(function(count, opts, label) end)

---@type fun(message: string, level?: table<string, integer>)
M.log = require("kiln.log").write

--- Sweeps ash.
---@eval return describe()
local function sweep(hard) end

--- The heat right now.
---@type integer
M.heat = 20

--- For the tests.
function M._reset() end

M.clean = sweep

return M
