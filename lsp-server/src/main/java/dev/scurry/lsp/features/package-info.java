/**
 * The editor features, one class for each. They take a project, a document and offsets, and give
 * plain records. They know nothing of the protocol, so a test is a snippet and its answer.
 */
package dev.scurry.lsp.features;
