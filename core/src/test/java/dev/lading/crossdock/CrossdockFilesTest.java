package dev.lading.crossdock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.lading.Lading;
import dev.lading.Place;
import dev.lading.Trials;
import dev.lading.road.Order;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrossdockFilesTest {
    private static final String WEN = "1 33 6 22 50 10 2\n0  1000 2000 1000 2000 0\n1  4000 6000 1000 12000 16\n";

    @TempDir
    Path folder;

    @Test
    void readsWensFilesWithTheirWindows() throws IOException {
        Files.writeString(folder.resolve("day_tw.txt"), "763 883 456 576\n");
        CrossdockProblem problem =
                Lading.read(Files.writeString(folder.resolve("day.txt"), WEN), CrossdockProblem.class);
        assertThat(problem.orders())
                .extracting(
                        Order::earliest,
                        CrossdockOrder::pickupLatest,
                        CrossdockOrder::required,
                        order -> order.pickupPlace().position())
                .containsExactly(tuple(763.0, 576.0, true, new Place.Plane(1, 12)));
        assertThat(List.of(
                        problem.dock().opens(),
                        problem.dock().closes(),
                        problem.vehicles().get(0).speed(),
                        problem.setupTime(),
                        problem.handlingTime()))
                .containsExactly(360.0, 1320.0, 50.0, 10.0, 2.0);
        assertThat(Lading.solve(problem, Trials.steps(10)).profit()).isEqualTo(-30);
    }

    @Test
    void saysWhatAWenFileLacks() throws IOException {
        Path file = Files.writeString(folder.resolve("day.txt"), WEN);
        assertThat(Trials.errors(() -> Lading.read(file)))
                .containsExactly("day.txt: needs its windows in a file day_tw.txt beside it");
        Path windows = Files.writeString(folder.resolve("day_tw.txt"), "763 700 456 576\n");
        assertThat(Trials.errors(() -> Lading.read(file)))
                .containsExactly("day_tw.txt row 1: has a window that is negative, or ends before it starts");
        assertThat(Trials.errors(() -> Lading.read(windows)))
                .singleElement()
                .asString()
                .contains("holds only the windows");
    }

    @Test
    void givesAllErrorsAtOnce() {
        assertThat(Trials.errors(() -> CrossdockSearchTest.around(
                        "'outbound_from': 9, 'outbound_until': 8, 'budgt': 1",
                        "{'id': 'v'}",
                        "{'id': 'a', 'x': 1, 'y': 1, 'sell_price': -1}, {'id': 'b', 'x': 1, 'y': 1, 'pickup_lat': 5, 'pickup_lon': 5, 'pickup_earliest': 3, 'pickup_latest': 2},"
                                + " {'id': 'c', 'x': 1, 'y': 1, 'pickup_place': 'farm'}")))
                .extracting(error -> error.substring(3, error.indexOf(':')))
                .containsExactlyInAnyOrder(
                        "settings, outbound_until",
                        "settings, budgt",
                        "orders row 1, sell_price",
                        "orders row 1, pickup_x",
                        "orders row 2, pickup_lat",
                        "orders row 2, pickup_latest",
                        "orders row 3, pickup_place");
    }

    @Test
    void theDockGetsItsOwnList() throws IOException {
        CrossdockProblem problem = CrossdockSearchTest.crossing();
        CrossdockPlan plan = Lading.solve(problem, Trials.steps(3000));
        int giver = plan.moves().get(0).from() + 1;
        int taker = 3 - giver;
        assertThat(Lading.toJson(problem, plan)).containsIgnoringWhitespaces("""
                "dock": {"arrivals": [{"route": %d, "vehicle": "v", "arrive": 20, "unloaded": 38, "leave": 38}, {"route": %d, "vehicle": "v", "arrive": 40, "unloaded": 40, "leave": 58}],
                "moves": [{"order": "b", "units": 4, "from_route": %d, "from_vehicle": "v", "to_route": %d, "to_vehicle": "v"}]}""".formatted(giver, taker, giver, taker));
        Lading.writePlan(problem, plan, folder.resolve("plan.csv"));
        assertThat(Files.readAllLines(folder.resolve("plan.csv"))).contains(giver + ",v,D,3,dock,,20,,38,3,,,38,b,,,");
        assertThat(Trials.summary(problem, plan)).contains("At the dock, 1 order of 4 units in all changes vehicles:");
    }
}
