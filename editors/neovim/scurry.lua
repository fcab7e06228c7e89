-- Scurry for Neovim 0.7 and later. Copy this file to ~/.config/nvim/plugin/.
-- Without the launcher on the PATH, use "java" and { "-jar", "/path/to/scurry.jar" }.
local command, arguments = "scurry", {}

local function with(subcommand)
  return vim.list_extend(vim.deepcopy(arguments), { subcommand })
end

local server = vim.list_extend({ command }, with("lsp"))
local root_markers = { "scurry.json", ".git" }

-- The nearest folder with a marker, or else the file's own.
local function find_root(file)
  local own = vim.fn.fnamemodify(file, ":p:h")
  for _, marker in ipairs(root_markers) do
    local folder, below = own, nil
    while folder ~= below do
      if vim.fn.getftype(folder .. "/" .. marker) ~= "" then
        return folder
      end
      folder, below = vim.fn.fnamemodify(folder, ":h"), folder
    end
  end
  return own
end

if vim.lsp.config then -- Neovim 0.11
  vim.lsp.config("scurry", {
    cmd = server,
    filetypes = { "squirrel" },
    root_dir = function(buffer, on_dir)
      on_dir(find_root(vim.api.nvim_buf_get_name(buffer)))
    end,
  })
  vim.lsp.enable("scurry")
else
  local clients = {}
  vim.api.nvim_create_autocmd("FileType", {
    pattern = "squirrel",
    callback = function(event)
      local root = find_root(vim.api.nvim_buf_get_name(event.buf))
      clients[root] = clients[root]
        or vim.lsp.start_client({
          name = "scurry",
          cmd = server,
          root_dir = root,
          on_exit = function()
            clients[root] = nil
          end,
        })
      if clients[root] then
        vim.lsp.buf_attach_client(event.buf, clients[root])
        vim.bo[event.buf].omnifunc = "v:lua.vim.lsp.omnifunc"
      end
    end,
  })
end

local has_dap, dap = pcall(require, "dap")
if has_dap then
  dap.adapters.squirrel = { type = "executable", command = command, args = with("dap") }
  dap.configurations.squirrel = {
    { type = "squirrel", request = "launch", name = "Run the open file", program = "${file}" },
    { type = "squirrel", request = "attach", name = "Attach to port 2222", port = 2222 },
  }
end
