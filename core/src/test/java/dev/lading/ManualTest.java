package dev.lading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lading.delivery.DeliveryOrder;
import dev.lading.delivery.DeliveryPlan;
import dev.lading.delivery.DeliveryProblem;
import dev.lading.delivery.DeliveryVehicle;
import dev.lading.delivery.Role;
import dev.lading.road.Depot;
import dev.lading.road.Route;
import dev.lading.road.Stop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ManualTest {
    @Test
    void theJavaExampleRuns() {
        DeliveryProblem problem = DeliveryProblem.builder()
                .installWithin(Duration.ofHours(1))
                .depot(Depot.builder("hub").at(0, 0).opens(Time.of(LocalTime.of(8, 0))))
                .vehicle(DeliveryVehicle.builder("van").count(2).capacity(10).costPerHour(25))
                .vehicle(DeliveryVehicle.builder("crew").role(Role.INSTALL).costPerHour(40))
                .order(DeliveryOrder.builder("oven")
                        .at(3, 4)
                        .demand(2)
                        .service(10)
                        .install(45))
                .order(DeliveryOrder.builder("sofa").at(-6, 8).demand(7).window(480, 490))
                .build();

        DeliveryPlan plan = Lading.solve(problem, Options.defaults().withIterations(10_000));

        List<String> lines = new ArrayList<>();
        for (Route route : plan.routes()) {
            for (Stop stop : route.stops()) {
                lines.add(route.vehicle() + " is at " + stop.order() + " at " + problem.timeAt(stop.start()));
            }
        }

        assertThat(lines)
                .containsExactly(
                        "van is at sofa at 08:10", "van is at oven at 08:19:51", "crew is at oven at 08:29:51");
    }

    @Test
    void theJavaExampleIsTheOneInThisTest() throws IOException {
        String page = Files.readString(Path.of("../docs/java.md"));
        String example = page.substring(page.indexOf("```java") + "```java".length(), page.indexOf("\n```\n"));
        assertThat(Files.readString(Path.of("src/test/java/dev/lading/ManualTest.java")))
                .containsIgnoringWhitespaces(example);
    }
}
