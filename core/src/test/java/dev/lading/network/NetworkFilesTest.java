package dev.lading.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.lading.Lading;
import dev.lading.Trials;
import dev.lading.road.Depot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkFilesTest {
    private static final String PRODHON =
            "1\r\n2\r\n\r\n0\t0\r\n9\t9\r\n\r\n1\t1\r\n\r\n70\r\n\r\n140\r\n150\r\n\r\n17\r\n\r\n500\r\n600\r\n\r\n1000\r\n\r\n";

    @ParameterizedTest
    @CsvSource({"0, 1784", "1, 1502.828"})
    void readsProdhonsFilesWithBothKindsOfDistance(int flag, double cost) {
        NetworkProblem problem = Trials.read(NetworkProblem.class, PRODHON + flag);
        assertThat(problem.depots())
                .extracting(Depot::capacity, Depot::fixedCost)
                .containsExactly(tuple(140.0, 500.0), tuple(150.0, 600.0));
        assertThat(Lading.solve(problem, Trials.steps(100)).cost()).isCloseTo(cost, within(1e-3));
    }

    @Test
    void saysWhereAProdhonFileIsWrong() {
        assertThat(Trials.errors(() -> Trials.read(NetworkProblem.class, PRODHON)))
                .containsExactly("in row 20: ends before the kind of distance; the file may be cut off");
        assertThat(Trials.errors(() -> Trials.read(NetworkProblem.class, PRODHON.replace("17", "-17") + 0)))
                .containsExactly("in row 14, demand: -17 is negative; write 0 or more");
    }

    @Test
    void givesAllErrorsAtOnce() {
        assertThat(
                        Trials.errors(
                                () -> NetworkSearchTest.around(
                                        "{'id': 'v', 'tank': 3, 'reserve': 4}",
                                        "{'id': 'a', 'x': 1, 'y': 1, 'prefer_from': 9, 'prefer_to': 8, 'refuel': 2, 'prefer_too': 1}",
                                        ", 'settings': {'waiting': 'sometimes'}, 'scenarios': [{'id': 'jam', 'probability': 0.9}], 'speeds': [{'vehicle': 'w', 'scenario': 'fog', 'speed': 0}]")))
                .extracting(error -> error.substring(3, error.indexOf(':')))
                .containsExactlyInAnyOrder(
                        "vehicles row 1, reserve",
                        "orders row 1, prefer_to",
                        "orders row 1, refuel",
                        "orders row 1, prefer_too",
                        "settings, waiting",
                        "scenarios row 1, probability",
                        "speeds row 1, vehicle",
                        "speeds row 1, scenario",
                        "speeds row 1, speed");
    }

    @Test
    void theSheetHasAStartForEachScenario(@TempDir Path folder) throws IOException {
        NetworkProblem problem = NetworkSearchTest.around(
                "{'id': 'v'}",
                "{'id': 'a', 'x': 30, 'y': 0, 'demand': 2}",
                ", 'factories': [{'id': 'F'}], 'scenarios': [{'id': 'free', 'probability': 0.4}, {'id': 'jam', 'probability': 0.6, 'speed_factor': 0.5}]");
        Lading.writePlan(problem, Lading.solve(problem, Trials.steps(1)), folder.resolve("plan.csv"));
        assertThat(Files.readAllLines(folder.resolve("plan.csv")))
                .containsExactly(
                        "route,vehicle,depot,stop,action,order,arrive,start,leave,load,reason,message,factory,start_free,start_jam",
                        "1,v,D,,depart,,,,0,2,,,,,",
                        "1,v,D,1,deliver,a,60,60,60,0,,,F,30,60",
                        "1,v,D,,return,,120,,,,,,,,");
    }
}
