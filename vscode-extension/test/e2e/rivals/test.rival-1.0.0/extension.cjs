const vscode = require("vscode");

exports.activate = () => {
  vscode.debug.registerDebugAdapterDescriptorFactory("squirrel", {
    createDebugAdapterDescriptor: () => undefined,
  });
  vscode.window.setStatusBarMessage("The rival is active");
};
