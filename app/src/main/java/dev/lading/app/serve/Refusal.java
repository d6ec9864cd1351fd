package dev.lading.app.serve;

import dev.lading.Message;

/** A request that is not served, for another reason than bad input. */
final class Refusal extends RuntimeException {
    final int status;
    final String source;

    Refusal(int status, String source, String text) {
        super(text, null, false, false);
        this.status = status;
        this.source = source;
    }

    Message message() {
        return new Message(source, 0, "", String.valueOf(getMessage()));
    }
}
