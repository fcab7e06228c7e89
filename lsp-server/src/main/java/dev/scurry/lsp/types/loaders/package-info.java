/** What a loader's call means, by the role that the platform gives it. No game is named here. */
package dev.scurry.lsp.types.loaders;
