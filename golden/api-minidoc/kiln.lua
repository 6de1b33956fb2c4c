--- *mini.kiln* Fire pots
---
--- ==============================================================================
---
--- # Setup ~
---
--- Call |MiniKiln.setup()|, as in *mini.kiln* above.

--- A higher cone melts later.
---@tag MiniKiln-cones
---@toc_entry Cones

---@alias __kiln_opts table|nil Options. Possible fields:
---   - <peak> - the heat.

local MiniKiln = {}

--- Module setup
---
---@param config __kiln_opts
---
---@usage >lua
---   require('mini.kiln').setup()
--- <
MiniKiln.setup = function(config) end

--- Default values:
---@eval return MiniDoc.afterlines_to_code(MiniDoc.current.eval_section)
---@text Each can be set for one buffer.
MiniKiln.config = {
  -- Peak heat
  peak = 900,
  --minidoc_replace_start on_done = --<function>,
  on_done = function() end,
  --minidoc_replace_end
}

--- Vents.
---@signature vent([amount])
---@tag MiniKiln-vent
MiniKiln.vent = function(...) end

--- Hidden.
---@private
H.helper = function() end

return MiniKiln
