/** Turns the samples of {@code run --profile} into a summary and a file. */
package dev.scurry.cli.profile;
