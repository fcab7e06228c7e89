/**
 * Learns a game's API from how a project uses the names that nothing defines. {@link
 * dev.scurry.platform.draft.Survey} finds those names, a {@link dev.scurry.platform.draft.Usage}
 * holds what is known of each, and {@link dev.scurry.platform.draft.Draft} writes it as
 * declarations. It reads syntax trees, and runs nothing.
 */
@NullMarked
package dev.scurry.platform.draft;

import org.jspecify.annotations.NullMarked;
