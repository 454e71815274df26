-- Drives the language server through Neovim's own client, and writes what happened to seen.json.
local buffer = vim.api.nvim_get_current_buf()
local seen = {}

local function ask(method, params)
  params.textDocument = { uri = vim.uri_from_bufnr(buffer) }
  local _, answer = next(assert(vim.lsp.buf_request_sync(buffer, 'textDocument/' .. method, params, 60000)))
  return answer.result
end

local function wait_for_diagnostics(count)
  assert(vim.wait(60000, function() return #vim.diagnostic.get(buffer) == count end), 'no diagnostics')
end

local ok, fault = pcall(function()
  local client = vim.lsp.start_client({ name = 'psdata', cmd = { vim.env.NODE, vim.env.PSDATA, 'lsp' } })
  vim.lsp.buf_attach_client(buffer, client)
  wait_for_diagnostics(1)
  local found = vim.diagnostic.get(buffer)[1]
  seen.marked = vim.api.nvim_buf_get_lines(buffer, found.lnum, found.lnum + 1, true)[1]:sub(found.col + 1, found.end_col)

  vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
  local params = vim.lsp.util.make_range_params(0, 'utf-16')
  params.context = { diagnostics = {} }
  vim.lsp.util.apply_workspace_edit(ask('codeAction', params)[1].edit, 'utf-16')
  wait_for_diagnostics(0)
  seen.hover = ask('hover', vim.lsp.util.make_position_params(0, 'utf-16')).contents.value

  vim.api.nvim_buf_set_lines(buffer, 2, 2, true, { 'Desc' })
  for _, item in ipairs(ask('completion', { position = { line = 2, character = 4 } })) do
    if item.label == 'Description' then vim.lsp.util.apply_text_edits({ item.textEdit }, buffer, 'utf-16') end
  end
  vim.cmd([[3normal! A'Kiln']])
  vim.lsp.util.apply_text_edits(ask('formatting', { options = { tabSize = 2, insertSpaces = true } }), buffer, 'utf-16')
  vim.cmd('write')
end)

seen.fault = not ok and fault or nil
vim.fn.writefile({ vim.fn.json_encode(seen) }, 'seen.json')
vim.cmd('quitall!')
