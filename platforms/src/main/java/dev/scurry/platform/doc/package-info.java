/**
 * Reads doc comments and the types written in them. The editor's types and the VM's stand-ins both
 * start here, so an API is declared once. It knows syntax trees, and nothing of projects.
 */
package dev.scurry.platform.doc;
