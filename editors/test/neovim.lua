-- Run by editors/test/run in a copy of testdata/editors, with the configuration that we ship.
local PATIENCE_MS = 120000

local function eventually(what, condition)
  assert(vim.wait(PATIENCE_MS, condition, 100), "gave up waiting for " .. what)
end

local function ask(method, line, character)
  local answers = vim.lsp.buf_request_sync(0, method, {
    textDocument = vim.lsp.util.make_text_document_params(),
    position = { line = line, character = character },
  }, PATIENCE_MS)
  local _, answer = next(answers or {})
  return answer and answer.result or {}
end

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

local function set_last_line(text)
  vim.api.nvim_buf_set_lines(0, 7, -1, false, { text })
end

local function shows_a_diagnostic_and_clears_it()
  set_last_line("local broken = )")
  eventually("an error", function()
    return #errors() > 0
  end)
  assert(errors()[1].lnum == 7 and errors()[1].code == "syntax", vim.inspect(errors()))
  set_last_line("")
  eventually("the error to go", function()
    return #errors() == 0
  end)
end

local function completes_a_member_from_another_file()
  set_last_line("wallet.")
  eventually("deposit to be offered", function()
    local completions = ask("textDocument/completion", 7, #"wallet.")
    for _, item in ipairs(completions.items or completions) do
      if item.label == "deposit" then
        return true
      end
    end
  end)
  set_last_line("")
end

local function jumps_to_a_definition()
  vim.api.nvim_win_set_cursor(0, { 6, #"wallet.de" })
  vim.o.hidden = true
  vim.lsp.buf.definition()
  eventually("wallet.nut to open", function()
    return vim.fn.expand("%:t") == "wallet.nut"
  end)
  assert(vim.api.nvim_get_current_line():match("function deposit"), vim.api.nvim_get_current_line())
end

local ok, problem = xpcall(function()
  vim.cmd("edit main.nut")
  for _, test in ipairs({
    { "shows a diagnostic and clears it", shows_a_diagnostic_and_clears_it },
    { "completes a member from another file", completes_a_member_from_another_file },
    { "jumps to a definition", jumps_to_a_definition },
  }) do
    test[2]()
    io.stdout:write("ok - ", test[1], "\n")
  end
end, debug.traceback)

if not ok then
  io.stderr:write(problem, "\n")
end
vim.cmd(ok and "quitall!" or "cquit")
