package dev.lading.table;

import dev.lading.Changes;
import java.util.Optional;

/** A plan's changes as JSON. */
public final class ChangesJson {
    private ChangesJson() {}

    public static Json write(Changes changes) {
        return Json.object()
                .put("now", changes.now().map(Json::text).orElse(Json.NULL))
                .put("price", changes.price())
                .put("kept", changes.kept())
                .put(
                        "moved",
                        Json.list(
                                changes.moved(),
                                move -> Json.object()
                                        .put("id", move.id())
                                        .put("from", move.from())
                                        .put("to", move.to())))
                .put("added", Json.list(changes.added(), Json::text))
                .put("dropped", Json.list(changes.dropped(), Json::text))
                .put(
                        "broken_locks",
                        Json.list(
                                changes.brokenLocks(),
                                lock -> Json.object().put("id", lock.id()).put("message", lock.message())));
    }

    static Optional<Changes> read(JsonView json) {
        return !json.isPresent()
                ? Optional.empty()
                : Optional.of(new Changes(
                        Optional.of(json.get("now").text("")).filter(now -> !now.isEmpty()),
                        json.get("price").number(),
                        (int) json.get("kept").whole(),
                        json.get("moved").optionalItems().stream()
                                .map(move -> new Changes.Move(
                                        move.get("id").text(),
                                        move.get("from").text(""),
                                        move.get("to").text("")))
                                .toList(),
                        json.get("added").texts(),
                        json.get("dropped").texts(),
                        json.get("broken_locks").optionalItems().stream()
                                .map(lock -> new Changes.BrokenLock(
                                        lock.get("id").text(),
                                        lock.get("message").text("")))
                                .toList()));
    }
}
