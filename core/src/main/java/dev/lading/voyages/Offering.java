package dev.lading.voyages;

import dev.lading.exact.Candidate;
import dev.lading.exact.Duals;
import dev.lading.exact.Linear;
import dev.lading.exact.Model;
import dev.lading.exact.Values;
import dev.lading.exact.Variable;
import dev.lading.search.Grain;
import dev.lading.search.IntList;
import dev.lading.search.Orderings;
import dev.lading.search.Shortlist;
import dev.lading.voyages.search.Packing;
import dev.lading.voyages.search.Rotation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One ship in the master model: the totals that its voyages add to, and which of them is best at some prices. */
final class Offering implements Sharing.Carrier {
    private static final int MOST_OFFERED = 12;

    final Variable sails;

    private final Range range;
    private final Variable cost;
    private final Variable[] carried;
    private final Variable[] amounts;

    /** By parcel and lower parcel, whether they compete for room. */
    private final Variable[][] rivals;

    private final double[] least;
    private final double[] spare;
    private List<Catalogue.Entry> entries = List.of();

    Offering(Model model, Range range, Variable cost) {
        this.range = range;
        this.cost = cost;
        sails = model.total(true);
        carried = range.parcels.stream().map(parcel -> model.total(true)).toArray(Variable[]::new);
        amounts = range.parcels.stream().map(parcel -> model.total(false)).toArray(Variable[]::new);
        rivals = IntStream.range(0, carried.length)
                .mapToObj(parcel ->
                        Stream.generate(() -> model.total(true)).limit(parcel).toArray(Variable[]::new))
                .toArray(Variable[][]::new);
        least = range.parcels.stream().mapToDouble(Range.Parcel::least).toArray();
        spare = range.parcels.stream()
                .mapToDouble(parcel -> parcel.most() - parcel.least())
                .toArray();
        model.require(sails.atMost(1));
    }

    void offer(List<Catalogue.Entry> listed) {
        entries = listed;
    }

    int size() {
        return entries.size();
    }

    @Override
    public Range range() {
        return range;
    }

    @Override
    public Linear carries(int parcel) {
        return carried[parcel];
    }

    @Override
    public Linear amount(int parcel) {
        return amounts[parcel];
    }

    /** The few voyages with the least reduced costs below the bar, each with its best amounts. */
    List<Candidate> best(Duals duals, double bar) {
        double[] fixed = new double[carried.length];
        double[] gains = new double[carried.length];
        for (int parcel = 0; parcel < carried.length; parcel++) {
            double rate = duals.price(amounts[parcel]);
            fixed[parcel] = duals.price(carried[parcel]) + (least[parcel] == 0 ? 0 : rate * least[parcel]);
            gains[parcel] = Math.max(0, -rate);
        }
        int[] richest = Orderings.sorted(gains.length, parcel -> -gains[parcel]);
        double costPrice = Math.min(duals.price(cost), 1e100);
        boolean rivalsPriced = Stream.of(rivals).flatMap(Stream::of).anyMatch(pair -> duals.price(pair) != 0);
        Shortlist best = new Shortlist(MOST_OFFERED);
        best.reset(MOST_OFFERED, bar);
        Map<Integer, Candidate> made = new HashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            Catalogue.Entry entry = entries.get(i);
            double price = duals.price(sails) + costPrice * entry.cost();
            double gain = 0;
            for (long left = entry.loaded(); left != 0; left &= left - 1) {
                int parcel = Long.numberOfTrailingZeros(left);
                price += fixed[parcel];
                gain += gains[parcel] * spare[parcel];
            }
            price += rivalsPriced ? rivalry(entry, duals) : 0;
            if (price - gain < best.bar() && price - gain + leastLoss(entry, gains, richest) < best.bar()) {
                made.put(i, candidate(i, gains));
                best.offer(i, duals.cost(Objects.requireNonNull(made.get(i)), best.bar()));
            }
        }
        return IntStream.of(best.toArray()).mapToObj(made::get).toList();
    }

    private long rivalsOf(Catalogue.Entry entry, int parcel) {
        long others = 0;
        for (long crowd : entry.crowds()) {
            others |= (crowd >> parcel & 1) == 0 ? 0 : crowd;
        }
        return others & (1L << parcel) - 1;
    }

    private double rivalry(Catalogue.Entry entry, Duals duals) {
        double price = 0;
        for (long left = entry.loaded(); left != 0; left &= left - 1) {
            int parcel = Long.numberOfTrailingZeros(left);
            for (long others = rivalsOf(entry, parcel); others != 0; others &= others - 1) {
                price += duals.price(rivals[parcel][Long.numberOfTrailingZeros(others)]);
            }
        }
        return price;
    }

    private double room(long crowd) {
        double room = range.ship.capacity();
        for (long left = crowd; left != 0; left &= left - 1) {
            room -= least[Long.numberOfTrailingZeros(left)];
        }
        return Math.max(0, room);
    }

    /** What the lack of room must cost of the gain, if each parcel competes only in the first of its crowds. */
    private double leastLoss(Catalogue.Entry entry, double[] gains, int[] richest) {
        double loss = 0;
        long seen = 0;
        for (long crowd : entry.crowds()) {
            double room = room(crowd);
            for (int parcel : richest) {
                if (((crowd & ~seen) >> parcel & 1) != 0) {
                    loss += gains[parcel] * Math.max(0, spare[parcel] - room);
                    room = Math.max(0, room - spare[parcel]);
                }
            }
            seen |= crowd;
        }
        return loss;
    }

    private Candidate candidate(int index, double[] gains) {
        Catalogue.Entry entry = entries.get(index);
        int[] parcels = IntStream.range(0, carried.length)
                .filter(parcel -> (entry.loaded() >> parcel & 1) != 0)
                .toArray();
        Grain grain = Grain.forSum(
                IntStream.of(parcels).mapToDouble(parcel -> spare[parcel]).sum());
        Packing packing = new Packing();
        packing.reset(parcels.length);
        for (int parcel : parcels) {
            share(packing, parcels, 1L << parcel, grain.room(spare[parcel]));
        }
        for (long crowd : entry.crowds()) {
            share(packing, parcels, crowd, grain.room(room(crowd)));
        }
        double richest =
                IntStream.of(parcels).mapToDouble(parcel -> gains[parcel]).reduce(Double.MIN_NORMAL, Math::max);
        long[] extra = packing.maximise(IntStream.of(parcels)
                .mapToDouble(parcel -> gains[parcel] / richest)
                .toArray());
        Candidate.Builder builder = new Candidate.Builder().add(sails, 1).add(cost, entry.cost());
        long whole = 0;
        for (int i = 0; i < parcels.length; i++) {
            int parcel = parcels[i];
            builder.add(carried[parcel], 1)
                    .add(amounts[parcel], least[parcel] + (gains[parcel] > 0 ? grain.value(extra[i]) : 0));
            for (long others = rivalsOf(entry, parcel); others != 0; others &= others - 1) {
                builder.add(rivals[parcel][Long.numberOfTrailingZeros(others)], 1);
            }
            whole |= range.parcels.get(parcel).cargo().splittable()
                    ? 0
                    : 1L << range.parcels.get(parcel).number();
        }
        return builder.build(range.number, new int[] {index}, whole, 0);
    }

    private static void share(Packing packing, int[] parcels, long set, long limit) {
        IntList members = new IntList();
        IntStream.range(0, parcels.length)
                .filter(i -> (set >> parcels[i] & 1) != 0)
                .forEach(members::add);
        packing.share(members, limit);
    }

    /** The voyage of a candidate, with a solution's amounts. */
    Rotation rotation(Candidate candidate, Values values) {
        Catalogue.Entry entry = entries.get(candidate.stops()[0]);
        return range.rotation(entry.opening(), entry.stops(), entry.fairway(), parcel -> values.of(amounts[parcel]));
    }
}
