package dev.lading.replan;

import dev.lading.Changes;
import dev.lading.table.Numbers;
import dev.lading.table.TextTable;
import java.util.ArrayList;
import java.util.List;

/** A plan's changes for people. */
public final class ChangesText {
    private ChangesText() {}

    public static String sentence(Changes changes) {
        return "Against the earlier plan"
                + changes.now().map(now -> ", as of " + now).orElse("") + ": " + changes.kept() + " kept, "
                + changes.moved().size() + " moved"
                + listed(changes.added(), "added") + listed(changes.dropped(), "dropped") + "."
                + (changes.price() > 0
                        ? " A move had to save " + Numbers.brief(changes.price()) + " (the change cost)."
                        : "");
    }

    private static String listed(List<String> ids, String what) {
        return ids.isEmpty() ? "" : ", " + ids.size() + " " + what + " (" + TextTable.few(ids) + ")";
    }

    /** A header, and a row for each change. */
    public static List<List<String>> rows(Changes changes) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("id", "change", "how")));
        changes.brokenLocks().forEach(lock -> rows.add(List.of(lock.id(), "lock not kept", lock.message())));
        changes.moved()
                .forEach(move -> rows.add(List.of(move.id(), "moved", "from " + move.from() + " to " + move.to())));
        changes.added().forEach(id -> rows.add(List.of(id, "added", "")));
        changes.dropped().forEach(id -> rows.add(List.of(id, "dropped", "")));
        return rows;
    }
}
