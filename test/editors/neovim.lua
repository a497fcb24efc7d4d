-- Fixes the first two findings with their first quick fix, adds the third to the workspace's words, and saves.
local function run()
  local client = vim.lsp.start_client({
    name = 'spellsense',
    cmd = { vim.env.NODE, vim.env.SPELLSENSE, 'lsp', '--stdio' },
    root_dir = vim.fn.getcwd(),
    settings = { spellsense = { severity = 'warning' } },
  })
  vim.lsp.buf_attach_client(0, client)

  for left, title in ipairs({ 'Change to', 'Change to', 'Add to workspace words' }) do
    assert(vim.wait(30000, function() return #vim.diagnostic.get(0) == 4 - left end), 'expected ' .. (4 - left) .. ' findings: ' .. vim.inspect(vim.diagnostic.get(0)))
    local finding = vim.diagnostic.get(0)[1]
    assert(finding.severity == vim.diagnostic.severity.WARN, 'the settings were not applied')
    vim.api.nvim_win_set_cursor(0, { finding.lnum + 1, finding.col + 1 })
    vim.ui.select = function(items, options, choose)
      for _, item in ipairs(items) do
        if vim.startswith(options.format_item(item), title) then return choose(item) end
      end
    end
    vim.lsp.buf.code_action()
  end
  assert(vim.wait(30000, function() return #vim.diagnostic.get(0) == 0 end), 'the added word is still flagged')
  vim.cmd('write')
end

local ok, failure = pcall(run)
if not ok then io.stderr:write(failure .. '\n') end
vim.cmd(ok and 'qall!' or 'cquit 1')
