package dev.lading.app.serve;

import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Keeps other sites' pages, and without the token other machines, from using the service. */
final class Guard {
    /** A name that a page from elsewhere cannot have, even if its own is made to lead here. */
    private static final Pattern LOOPBACK =
            Pattern.compile("(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?", Pattern.CASE_INSENSITIVE);

    private final Setup setup;
    private final boolean local;

    Guard(Setup setup) {
        this.setup = setup;
        local = Setup.isLoopback(setup.host());
    }

    void check(Context request) {
        request.header(
                "Content-Security-Policy",
                ("default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; img-src 'self' data: "
                                + setup.tileOrigin())
                        .strip());
        request.header("X-Content-Type-Options", "nosniff");
        request.header("Referrer-Policy", "strict-origin");
        request.header("Cache-Control", "no-store");
        String host = Objects.requireNonNullElse(request.header("Host"), "");
        if (local && !LOOPBACK.matcher(host).matches()) {
            throw new Refusal(403, "Host", "is not this machine; use localhost or 127.0.0.1");
        }
        String origin = request.header("Origin");
        boolean api = request.path().startsWith("/api/");
        if ((origin != null
                        && !origin.equalsIgnoreCase("http://" + host)
                        && !origin.equalsIgnoreCase("https://" + host))
                || (api
                        && !List.of("same-origin", "none")
                                .contains(Objects.requireNonNullElse(request.header("Sec-Fetch-Site"), "none")))) {
            throw new Refusal(403, "Origin", "is another site; only the service's own pages may use it");
        }
        if (api
                && setup.token().isPresent()
                && !MessageDigest.isEqual(
                        ("Bearer " + setup.token().get()).getBytes(StandardCharsets.UTF_8),
                        String.valueOf(request.header("Authorization")).getBytes(StandardCharsets.UTF_8))) {
            request.header("WWW-Authenticate", "Bearer");
            throw new Refusal(401, "Authorization", "is missing or wrong; send Bearer and the service's token");
        }
    }
}
