package dev.lading.app;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(name = "completion", description = "Print the script that completes commands and flags in bash and zsh.")
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        console().out().print(AutoComplete.bash("lading", LadingCommand.whole(console())));
        return Exit.DONE;
    }
}
