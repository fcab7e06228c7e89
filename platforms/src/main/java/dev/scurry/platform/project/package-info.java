/**
 * A user's scripts as a platform sees them: which belong together, which platform and side they are
 * for, and which script a loader's path means. It reads files, and runs none.
 */
package dev.scurry.platform.project;
