package dev.lading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    private static final Pattern SNIPPET =
            Pattern.compile("```java\n(.*?)```\n+(?:```text\n(.*?)```)?", Pattern.DOTALL);
    private static final String IMPORTS = Stream.of(
                    "java.nio.file", "java.time", "java.util", "dev.lading", "dev.lading.road", "dev.lading.delivery")
            .map(name -> "import " + name + ".*;\n")
            .collect(Collectors.joining());

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("../README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    /** A page's snippets are one program, which prints the text that the page shows after them. */
    @Test
    void theJavaSnippetsRunAndPrintWhatIsShown(@TempDir Path folder) throws Exception {
        int programs = 0;
        for (Path page : pages()) {
            List<MatchResult> snippets =
                    SNIPPET.matcher(Files.readString(page)).results().toList();
            if (!snippets.isEmpty()) {
                Path source = Files.writeString(
                        folder.resolve("Page.java"),
                        IMPORTS + "class Page { public static void main(String[] args) {\n"
                                + snippets.stream().map(each -> each.group(1)).collect(Collectors.joining()) + "} }");
                Process java = new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString())
                        .redirectErrorStream(true)
                        .start();
                assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                        .as(page.toString())
                        .isEqualToNormalizingNewlines(snippets.stream()
                                .map(each -> Objects.toString(each.group(2), ""))
                                .collect(Collectors.joining()));
                programs++;
            }
        }
        assertThat(programs).isPositive();
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        for (Path page : pages()) {
            for (MatchResult link : Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)")
                    .matcher(Files.readString(page))
                    .results()
                    .toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as(page + " " + link.group()).exists();
                if (!link.group(2).isEmpty()) {
                    assertThat(Files.readAllLines(target).stream()
                                    .filter(line -> line.startsWith("#"))
                                    .map(line -> line.replaceAll("[^\\w -]", "")
                                            .strip()
                                            .replace(' ', '-')
                                            .toLowerCase(Locale.ROOT)))
                            .as(page + " " + link.group())
                            .contains(link.group(2));
                }
            }
        }
    }
}
