package dev.lading.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/** The process around the command: its streams, its clock and its exit. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Interruption interruption = new Interruption();
        Console console = new Console(
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                // Java cannot tell whether standard error is a terminal, so the launcher says.
                Boolean.getBoolean("lading.terminal"),
                () -> Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime()),
                interruption::arm);
        interruption.exit(LadingCommand.run(console, args));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
    }
}
