package dev.lading.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualCommandsTest {
    @Test
    void everyCommandOfTheManualHasFlagsThatExist() throws IOException {
        List<String> commands = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            for (Path page : Stream.concat(
                            Stream.of(Path.of("../README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList()) {
                Pattern.compile("(?m)^(?:\\./lading|spark-submit .*\\.jar) ([^#&>\n]*)")
                        .matcher(Files.readString(page).replace("\\\n", ""))
                        .results()
                        .forEach(match -> commands.add(match.group(1)));
            }
        }
        assertThat(commands).hasSizeGreaterThan(30);
        for (String command : commands) {
            assertThatCode(() -> Commands.whole().parseArgs(command.strip().split("\\s+")))
                    .as(command)
                    .doesNotThrowAnyException();
        }
    }

    @Test
    void thePageOfFlagsIsCurrent() {
        assertThat(Path.of("../docs/flags.md"))
                .as("write it anew with: ./lading flags > docs/flags.md")
                .hasContent(Commands.lading("flags").out());
    }
}
