-- With the manual's set-up for this version: fixes two findings, adds the third to the workspace's words, types a slip,
-- and saves. Then it inserts one word and removes another.
local isRecent = vim.fn.has('nvim-0.11') == 1

local function clients()
  return isRecent and vim.lsp.get_clients({ bufnr = 0 }) or vim.lsp.buf_get_clients(0)
end

local function isAttachedAfter(command)
  vim.cmd(command)
  -- vim.lsp.enable attaches in a scheduled call, and those run in order.
  local isSettled = false
  vim.schedule(function() isSettled = true end)
  assert(vim.wait(30000, function() return isSettled end), 'scheduled calls did not run')
  return next(clients()) ~= nil
end

-- Waits for so many findings, and takes the action with this title at the first.
local function fixFirstOf(count, title)
  local function hasCount() return #vim.diagnostic.get(0) == count end
  assert(vim.wait(30000, hasCount), 'unexpected findings: ' .. vim.inspect(vim.diagnostic.get(0)))
  local finding = vim.diagnostic.get(0)[1]
  vim.api.nvim_win_set_cursor(0, { finding.lnum + 1, finding.col + 1 })
  vim.ui.select = function(items, options, choose)
    for _, item in ipairs(items) do
      if vim.startswith(options.format_item(item), title) then return choose(item) end
    end
  end
  vim.lsp.buf.code_action()
end

local function run()
  if isRecent then vim.cmd('filetype on') end
  dofile(isRecent and 'set-up-0.11.lua' or 'set-up-0.7.lua')
  vim.cmd('edit trip.txt')
  assert(vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end), 'there are no findings')
  for _, name in ipairs({ 'a.md', 'a.mdx', 'a.vtt', 'a.arb', 'a.strings', 'COMMIT_EDITMSG' }) do
    assert(isAttachedAfter('edit ' .. name), name .. ' is not attached')
  end
  assert(isAttachedAfter('edit NOTES') ~= isRecent, 'a file with no type is not treated as the manual says')
  assert(not isAttachedAfter('edit . | set filetype=netrw'), 'a folder is attached')
  assert(not isAttachedAfter('help'), 'help is attached')
  assert(not isAttachedAfter('copen'), 'the quickfix list is attached')
  vim.cmd('cclose | helpclose | buffer trip.txt')
  local client = select(2, next(clients()))
  client.config.settings.spellsense.severity = 'warning'
  vim.lsp.buf_notify(0, 'workspace/didChangeConfiguration', { settings = vim.empty_dict() })
  local function hasWarnings() return #vim.diagnostic.get(0, { severity = vim.diagnostic.severity.WARN }) > 0 end
  assert(vim.wait(30000, hasWarnings), 'the settings were not applied')

  for left, title in ipairs({ 'Change', 'Change', 'Add to workspace words' }) do fixFirstOf(4 - left, title) end
  assert(vim.wait(30000, function() return #vim.diagnostic.get(0) == 0 end), 'the added word is still flagged')
  vim.cmd('normal! GoThat is neccessary to know.')
  local function isCorrected() return vim.fn.getline('$'):find('necessary') ~= nil end
  assert(vim.wait(30000, isCorrected), 'nothing was autocorrected')
  vim.cmd('write')

  vim.cmd('edit guide.md')
  for left, title in ipairs({ 'Insert “to”', 'Remove “to”' }) do fixFirstOf(3 - left, title) end
  assert(vim.wait(30000, function() return #vim.diagnostic.get(0) == 0 end), 'the last fix was not made')
  vim.cmd('write')
end

local ok, failure = pcall(run)
if not ok then io.stderr:write(failure .. '\n') end
vim.cmd(ok and 'qall!' or 'cquit 1')
