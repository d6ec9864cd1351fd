package dev.lading.app;

import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;

/** A command under {@code lading}. */
@SuppressWarnings("NullAway.Init") // picocli sets the field
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private LadingCommand parent;

    final Console console() {
        return parent.console;
    }
}
