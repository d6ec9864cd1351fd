package dev.lading.bench;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code bench/run} command. */
@Command(
        name = "bench/run",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            Gaps.class,
            Proofs.class,
            Growth.class,
            LateOrders.class,
            SeaErrors.class,
            StreetDay.class,
            InstallDay.class,
            TrampSeason.class,
            PortSeason.class,
            PricedDock.class,
            RetailNetwork.class
        })
public final class Bench {
    private Bench() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Bench())
                .setExecutionExceptionHandler((e, line, parsed) -> {
                    line.getErr().println("error: " + e.getMessage());
                    return 2;
                })
                .execute(args));
    }
}
