package dev.lading.maps;

import dev.lading.InputException;
import dev.lading.Place;
import dev.lading.table.JsonText;
import dev.lading.table.JsonView;
import dev.lading.table.Messages;
import dev.lading.table.Names;
import dev.lading.table.Numbers;
import dev.lading.table.TimeText;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The table and route services of an OSRM server that the user has named. */
final class OsrmServer implements Atlas {
    /** Two blocks of this many points are within a server's usual limit of 100. A smaller limit halves it. */
    private static final int BLOCK = 50;

    private static final int MOST_TRIES = 4;
    private static final long FIRST_PAUSE_MILLIS = 250;

    private final URI address;
    private final Duration patience;
    private final String name;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private int block = BLOCK;

    /** It waits this long for each answer. */
    OsrmServer(URI address, Duration patience) {
        this.address = address;
        this.patience = patience;
        name = "the OSRM server " + address.getHost() + (address.getPort() < 0 ? "" : ":" + address.getPort());
    }

    @Override
    public String name() {
        return "those of " + name + ", in km";
    }

    @Override
    public String reach() {
        return StreetMap.REACH;
    }

    @Override
    public Ways between(List<Place.Globe> points) {
        Ways ways = Ways.none(points.size());
        // A table needs two points, so a block against itself is asked for in the same way as any other.
        for (int from = 0; from < points.size(); ) {
            int rows = Math.min(block, points.size() - from);
            boolean whole = true;
            for (int to = 0; whole && to < points.size(); to += block) {
                whole = fill(ways, points, from, rows, to, Math.min(block, points.size() - to));
            }
            from += whole ? rows : 0;
        }
        return ways;
    }

    /** False if the block was too big, and has been halved. */
    private boolean fill(Ways ways, List<Place.Globe> points, int from, int rows, int to, int columns) {
        Messages messages = new Messages();
        JsonView answer = ask(
                "table",
                Stream.concat(points.subList(from, from + rows).stream(), points.subList(to, to + columns).stream())
                        .toList(),
                "annotations=duration,distance&sources=" + indexes(0, rows) + "&destinations="
                        + indexes(rows, rows + columns),
                messages);
        if (code(answer).equals("TooBig") && block > 1) {
            block /= 2;
            return false;
        }
        if (!code(answer).equals("NoTable")) {
            requireOk(answer);
            copy(answer.get("distances"), 1e-3, ways.distances(), from, rows, to, columns);
            copy(answer.get("durations"), 1, ways.seconds(), from, rows, to, columns);
            List<JsonView> sources = answer.get("sources").optionalItems();
            for (int row = 0; row < Math.min(rows, sources.size()); row++) {
                ways.off()[from + row] = sources.get(row).get("distance").number() > StreetMap.REACH_METRES;
            }
        }
        messages.throwIfErrors();
        return true;
    }

    /** A null cell, which is no way, reads as NaN. Snapping can make a very short way a little negative. */
    private static void copy(JsonView table, double scale, double[][] target, int from, int rows, int to, int columns) {
        List<List<JsonView>> cells = table.items().stream().map(JsonView::items).toList();
        if (cells.size() != rows || cells.stream().anyMatch(row -> row.size() != columns)) {
            table.error("does not have the " + rows + " x " + columns
                    + " cells that were asked for; the server must be OSRM 5.19 or later");
            return;
        }
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                target[from + row][to + column] =
                        scale * Math.max(0, cells.get(row).get(column).signedNumber());
            }
        }
    }

    private static String indexes(int from, int to) {
        return IntStream.range(from, to).mapToObj(Integer::toString).collect(Collectors.joining(";"));
    }

    @Override
    public List<Place.Globe> line(List<Place.Globe> points) {
        List<Place.Globe> line = new ArrayList<>();
        for (int from = 0, step = BLOCK; from + 1 < points.size(); ) {
            List<Place.Globe> part = points.subList(from, Math.min(points.size(), from + step + 1));
            Messages messages = new Messages();
            JsonView answer = ask("route", part, "overview=full&geometries=geojson&continue_straight=false", messages);
            boolean refused = code(answer).equals("TooBig") || code(answer).equals("NoRoute");
            if (refused && step > 1) {
                step /= 2;
                continue;
            }
            if (code(answer).equals("NoRoute")) {
                line.addAll(part);
            } else {
                requireOk(answer);
                answer.get("routes").items().stream()
                        .limit(1)
                        .flatMap(route -> route.get("geometry").get("coordinates").items().stream())
                        .map(JsonView::items)
                        .filter(pair -> pair.size() >= 2)
                        .forEach(pair -> line.add(new Place.Globe(
                                pair.get(1).signedNumber(), pair.get(0).signedNumber())));
            }
            messages.throwIfErrors();
            from += step;
        }
        return line;
    }

    private static String code(JsonView answer) {
        return answer.get("code").text("");
    }

    private void requireOk(JsonView answer) {
        if (!code(answer).equals("Ok")) {
            throw new InputException(
                    name,
                    "answers " + Names.quoted(code(answer)) + ": "
                            + Names.quoted(answer.get("message").text("")));
        }
    }

    /** A server that is busy is asked again a few times. */
    private JsonView ask(String service, List<Place.Globe> points, String options, Messages messages) {
        String coordinates = points.stream()
                .map(point -> Numbers.fixed(point.lon(), 6) + "," + Numbers.fixed(point.lat(), 6))
                .collect(Collectors.joining(";"));
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create(address.toString().replaceFirst("/+$", "") + "/" + service + "/v1/driving/"
                                + coordinates + "?generate_hints=false&" + options))
                .header("User-Agent", "Lading")
                .build();
        try {
            for (int tries = 1; ; tries++) {
                HttpResponse<String> response = send(request);
                int status = response.statusCode();
                if ((status == 200 || status == 400)
                        && response.body().stripLeading().startsWith("{")) {
                    return new JsonView(JsonText.parse(name, response.body()), name, messages);
                }
                if ((status != 429 && status != 503) || tries == MOST_TRIES) {
                    throw new InputException(
                            name,
                            "answers with HTTP status " + status
                                    + ", and not as OSRM does; give the address before /table");
                }
                Thread.sleep(FIRST_PAUSE_MILLIS << tries);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InputException(name, "was not waited for, as the run was interrupted");
        }
    }

    /** A request's own time-out would not cover a body that stalls. */
    private HttpResponse<String> send(HttpRequest request) throws InterruptedException {
        CompletableFuture<HttpResponse<String>> response =
                client.sendAsync(request, HttpResponse.BodyHandlers.ofString());
        try {
            return response.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new InputException(name, "gave no answer in " + TimeText.length(patience.toMillis() / 1e3));
        } catch (ExecutionException e) {
            throw new InputException(name, "cannot be reached (" + e.getCause() + ")");
        } finally {
            response.cancel(true);
        }
    }

    /** Its connections close by themselves. */
    @Override
    public void close() {}
}
