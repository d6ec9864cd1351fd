package dev.lading.app.serve;

import dev.lading.InputException;
import dev.lading.Lading;
import dev.lading.Message;
import dev.lading.Problem;
import dev.lading.ProblemReader;
import dev.lading.ReadOptions;
import dev.lading.table.Sheet;
import dev.lading.table.TextFiles;
import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The problem that a request brings: one file, the files of a folder, or edited sheets. Files wait in a folder of its own. */
final class Upload implements AutoCloseable {
    private static final String UNNAMED = "problem";
    private static final int LONGEST_NAME = 60;

    private final Path root;
    private final Path folder;
    private final ReadOptions options;
    private final List<Path> files = new ArrayList<>();
    private @Nullable List<Sheet> edited;

    Upload(ReadOptions options) throws IOException {
        this.options = options;
        root = Files.createTempDirectory("lading-upload");
        folder = Files.createDirectory(root.resolve(UNNAMED));
    }

    /** Takes the request's body, of at most this many bytes. */
    void receive(Context request, Setup setup) throws IOException {
        Refusal tooLarge = new Refusal(
                413,
                "upload",
                "is larger than " + setup.megabytes() + " MB; the service can be started with a larger --max-upload");
        if (request.req().getContentLengthLong() > setup.mostBytes()) {
            throw tooLarge;
        }
        if (request.isMultipartFormData()) {
            for (UploadedFile file : parts(request, tooLarge)) {
                try (InputStream content = file.content()) {
                    add(file.filename(), content.readAllBytes());
                }
            }
            return;
        }
        byte[] body = request.req().getInputStream().readNBytes((int) setup.mostBytes() + 1);
        if (body.length > setup.mostBytes()) {
            throw tooLarge;
        }
        if (String.valueOf(request.contentType()).startsWith(SheetsJson.MEDIA_TYPE)) {
            edited = SheetsJson.read(new String(body, StandardCharsets.UTF_8));
        } else if (body.length > 0) {
            add(Objects.requireNonNullElse(request.queryParam("name"), UNNAMED), body);
        }
    }

    /** The library throws checked exceptions that it does not declare, and tells a limit from damage only in words. */
    private static List<UploadedFile> parts(Context request, Refusal tooLarge) {
        try {
            return request.uploadedFiles();
        } catch (Exception e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (String.valueOf(cause.getMessage()).matches("(?is).*(max|exceed|too large).*")) {
                    throw tooLarge;
                }
            }
            throw new InputException("upload", "is not a whole form of files");
        }
    }

    /** Only the last part of a name counts, and only such letters of it as are harmless in any file system. */
    void add(String name, byte[] content) throws IOException {
        String own = name.replaceFirst("(?s).*[/\\\\]", "")
                .replaceAll("[^\\p{L}\\p{N} ._()+,~$-]", "_")
                .replaceFirst("^[. ]+", "");
        own = own.substring(Math.max(0, own.length() - LONGEST_NAME));
        Path file = folder.resolve(own.isEmpty() ? UNNAMED : own);
        if (Files.exists(file)) {
            throw new InputException(own, "is in the upload twice; keep one");
        }
        files.add(Files.write(file, content));
    }

    boolean isEmpty() {
        return edited == null && files.isEmpty();
    }

    /** What a list of jobs would call it. */
    String name() {
        return edited == null && !isEmpty() ? TextFiles.name(path()) : UNNAMED;
    }

    /** Several files are a folder of tables, unless they are a benchmark's file and its companion. */
    private Path path() {
        return files.size() > 1
                        && files.stream()
                                .anyMatch(file -> TextFiles.extension(file).matches("csv|xlsx?"))
                ? folder
                : Collections.min(
                        files,
                        Comparator.comparingInt(file -> TextFiles.name(file).length()));
    }

    Problem<?> problem() {
        if (isEmpty()) {
            throw new InputException("upload", "is empty; send a problem as the body, or its files as a form");
        }
        try {
            return edited == null ? Lading.read(path(), options) : new ProblemReader(options).read(UNNAMED, edited);
        } catch (InputException e) {
            throw new InputException(withoutPaths(e.errors()), withoutPaths(e.warnings()));
        }
    }

    private List<Message> withoutPaths(List<Message> messages) {
        String prefix = folder + folder.getFileSystem().getSeparator();
        return messages.stream()
                .map(each -> new Message(
                        each.source().replace(prefix, "").replace(folder.toString(), UNNAMED),
                        each.row(),
                        each.column(),
                        each.text().replace(prefix, "")))
                .toList();
    }

    /** Its cells as they were written; none if it has no cells, or they cannot be made out. */
    List<Sheet> sheets() {
        try {
            return edited != null ? edited : isEmpty() ? List.of() : new ProblemReader(options).sheets(path());
        } catch (InputException toldByTheProblem) {
            return List.of();
        }
    }

    @Override
    public void close() throws IOException {
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
        Files.deleteIfExists(folder);
        Files.deleteIfExists(root);
    }
}
