package dev.lading.road.search;

import dev.lading.road.Agenda;
import java.util.ArrayList;
import java.util.List;

/** Puts a timed chain in its task's own terms. */
final class Agendas {
    private Agendas() {}

    /** What is past gets its earlier time to the digit. A network's entries get only the earliest that they may start. */
    static Agenda of(RoadData data, DayTrial trial) {
        Chain chain = trial.chain;
        Kit kit = trial.kit();
        boolean prompt = data.task.conditions() != null;
        List<Agenda.Entry> entries = new ArrayList<>();
        for (int i = 1; i < chain.size; i++) {
            long free = chain.time[i - 1] + chain.stay[i - 1];
            for (int rest = chain.rested[i - 1]; rest < chain.rested[i]; rest++) {
                long start = prompt
                        ? kit.restFrom[rest]
                        : kit.restedAt[rest] != Kit.NOT_YET ? kit.restedAt[rest] : Math.max(free, kit.restFrom[rest]);
                entries.add(new Agenda.Entry(
                        Agenda.Kind.BREAK,
                        data.scales.time(start),
                        data.types
                                .get(trial.rig().type())
                                .vehicle()
                                .breaks()
                                .get(rest)
                                .duration()));
                free = start + kit.restFor[rest];
            }
            int node = chain.node[i];
            if (i < chain.size - 1) {
                entries.add(new Agenda.Entry(
                        node == Chain.RELOAD
                                ? Agenda.Kind.RELOAD
                                : node < data.visits ? Agenda.Kind.VISIT : Agenda.Kind.DOCK,
                        prompt ? data.scales.time(chain.from[i]) : start(data, chain, i),
                        0));
            }
        }
        return new Agenda(start(data, chain, 0), entries, prompt);
    }

    static double start(RoadData data, Chain chain, int event) {
        return data.scales.time(chain.past[event] == Kit.NOT_YET ? chain.time[event] : chain.past[event]);
    }
}
