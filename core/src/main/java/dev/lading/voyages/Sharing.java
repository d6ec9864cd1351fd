package dev.lading.voyages;

import dev.lading.exact.Flag;
import dev.lading.exact.Linear;
import dev.lading.exact.Model;
import dev.lading.exact.Sum;
import dev.lading.exact.Ticks;
import dev.lading.exact.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How each cargo is divided among the ships and the tramps, whichever way a model describes the voyages. */
final class Sharing {
    /** A ship in a model. */
    interface Carrier {
        Range range();

        /** 1 if it loads the parcel, and else 0. */
        Linear carries(int parcel);

        Linear amount(int parcel);
    }

    final Map<String, Flag> mandatory = new LinkedHashMap<>();
    final Sum charter = new Sum();

    /** By cargo, how many ships load it. */
    final List<Linear> carriers = new ArrayList<>();

    Sharing(Model model, VoyageProblem problem, List<? extends Carrier> ships, Ticks ticks) {
        for (Cargo cargo : problem.cargoes()) {
            int number = carriers.size();
            Sum carried = new Sum();
            Sum count = new Sum();
            for (Carrier ship : ships) {
                List<Range.Parcel> parcels = ship.range().parcels;
                IntStream.range(0, parcels.size())
                        .filter(parcel -> parcels.get(parcel).number() == number)
                        .forEach(parcel -> {
                            carried.add(ship.amount(parcel));
                            count.add(ship.carries(parcel));
                        });
            }
            carriers.add(count);
            Linear most = new Sum().add(cargo.splittable() ? ships.size() : 1);
            if (cargo.charterRate().isPresent()) {
                Variable chartered = model.real(Model.name("chartered", number), 0, cargo.quantity(), ticks);
                model.require(carried.plus(chartered).is(cargo.quantity()));
                charter.add(cargo.charterRate().getAsDouble(), chartered);
            } else {
                Flag served = model.flag("served", number);
                model.require(carried.is(served.times(cargo.quantity())));
                model.require(count.atLeast(served));
                most = served.times(cargo.splittable() ? ships.size() : 1);
                mandatory.put(cargo.id(), served);
            }
            model.require(count.atMost(most));
        }
    }
}
