package dev.lading.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lading.Place;
import dev.lading.Rounding;
import dev.lading.search.Rng;
import dev.lading.search.Shortlist;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointsTest {
    private static final Geometry GEOMETRY = new Geometry(Geometry.EARTH_KM, 1.3, Rounding.NONE, true);

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 5, 80})
    void fastDistancesAgreeWithTheAuditsFormula(double degrees) {
        Rng rng = new Rng(1);
        List<Place> places = Stream.generate(() ->
                        new Place("", new Place.Globe(5 + degrees * rng.fraction(), 2 * degrees * rng.fraction())))
                .limit(40)
                .toList();
        Points points = new Points(places, GEOMETRY);
        for (int a = 0; a < places.size(); a++) {
            for (int b = 0; b < places.size(); b++) {
                assertThat(points.distance(a, b))
                        .isCloseTo(GEOMETRY.distance(places.get(a), places.get(b)), within(1e-9))
                        .isLessThanOrEqualTo(points.diameter());
            }
        }
    }

    @Test
    void theTreeFindsTheNearestAmongManyEqualPoints() {
        Rng rng = new Rng(2);
        Points points = new Points(
                Stream.generate(() -> new Place("", new Place.Plane(rng.below(15), rng.below(15))))
                        .limit(500)
                        .toList(),
                GEOMETRY);
        PointTree tree = new PointTree(points, IntStream.range(0, 500).toArray());
        for (int place = 0; place < 500; place++) {
            int from = place;
            Shortlist found = new Shortlist(10);
            tree.nearest(from, found);
            assertThat(IntStream.of(found.toArray())
                            .mapToDouble(to -> points.distance(from, to))
                            .toArray())
                    .isEqualTo(IntStream.range(0, 500)
                            .filter(to -> to != from)
                            .mapToDouble(to -> points.distance(from, to))
                            .sorted()
                            .limit(10)
                            .toArray());
        }
    }
}
