package dev.lading.maps;

import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.PMap;
import dev.lading.InputException;
import dev.lading.Place;
import dev.lading.table.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A car's ways over an OpenStreetMap extract. GraphHopper imports it once, into a cache. */
final class StreetMap implements Atlas {
    static final double REACH_METRES = 1000;
    static final String REACH = "1 km of a road";

    private static final String CAR = "car";

    /** Changes whenever an earlier import would not do. */
    private static final int EDITION = 1;

    private final String name;
    private final GraphHopper hopper;
    private final Weighting weighting;

    StreetMap(Path file, Path cache) {
        name = TextFiles.name(file);
        try {
            Path folder = cache.resolve("roads-" + EDITION + "-"
                    + Integer.toHexString(file.toRealPath().toString().hashCode()) + "-" + Files.size(file) + "-"
                    + Files.getLastModifiedTime(file).toMillis());
            if (!Files.isDirectory(folder)) {
                importInto(folder, file);
            }
            hopper = load(folder);
        } catch (IOException e) {
            throw new InputException(file.toString(), "cannot be imported into " + cache + ": " + TextFiles.cause(e));
        }
        weighting = hopper.createWeighting(hopper.getProfile(CAR), new PMap());
    }

    private static GraphHopper hopper(Path folder) {
        return new GraphHopper()
                .setGraphHopperLocation(folder.toString())
                .setEncodedValuesString("car_access, car_average_speed")
                .setProfiles(new Profile(CAR).setCustomModel(GHUtility.loadCustomModelFromJar("car.json")));
    }

    private static GraphHopper load(Path folder) {
        GraphHopper hopper = hopper(folder).setAllowWrites(false);
        try {
            if (hopper.load()) {
                return hopper;
            }
        } catch (RuntimeException damaged) {
            hopper.close();
        }
        throw new InputException(folder.toString(), "is a damaged import; delete it, and the map is imported again");
    }

    /** The folder appears whole or not at all, also when two runs import at once. */
    private void importInto(Path folder, Path file) throws IOException {
        Path draft = Files.createTempDirectory(
                Files.createDirectories(folder.toAbsolutePath().getParent()), ".import");
        GraphHopper importer = hopper(draft).setOSMFile(file.toString());
        try {
            importer.importAndClose();
            Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (RuntimeException e) {
            throw new InputException(
                    name, "cannot be read as a map of roads; give an .osm.pbf or .osm file (" + e.getMessage() + ")");
        } catch (IOException e) {
            if (!Files.isDirectory(folder)) {
                throw e;
            }
        } finally {
            com.graphhopper.util.Helper.removeDir(draft.toFile());
        }
    }

    @Override
    public String name() {
        return "a car's over the roads of " + name + ", in km";
    }

    @Override
    public String reach() {
        return REACH;
    }

    /** The roads with a node of its own for each point; -1 for one that is off them. */
    private final class Overlay {
        final QueryGraph graph;
        final int[] nodes;
        final ShortestPaths paths;

        Overlay(List<Place.Globe> points) {
            DefaultSnapFilter drivable = new DefaultSnapFilter(
                    weighting, hopper.getEncodingManager().getBooleanEncodedValue(Subnetwork.key(CAR)));
            List<Snap> snaps = points.stream()
                    .map(point -> hopper.getLocationIndex().findClosest(point.lat(), point.lon(), drivable))
                    .toList();
            graph = QueryGraph.create(
                    hopper.getBaseGraph(),
                    new ArrayList<>(snaps.stream().filter(StreetMap::isNear).toList()));
            nodes = snaps.stream()
                    .mapToInt(snap -> isNear(snap) ? snap.getClosestNode() : -1)
                    .toArray();
            EdgeExplorer explorer = graph.createEdgeExplorer();
            paths = new ShortestPaths(graph.getNodes(), (node, search) -> {
                for (EdgeIterator edge = explorer.setBaseNode(node); edge.next(); ) {
                    double weight = weighting.calcEdgeWeight(edge, false);
                    if (Double.isFinite(weight)) {
                        search.offer(
                                edge.getEdge(),
                                edge.getAdjNode(),
                                weight,
                                edge.getDistance() / 1000,
                                weighting.calcEdgeMillis(edge, false) / 1e3);
                    }
                }
            });
        }
    }

    private static boolean isNear(Snap snap) {
        return snap.isValid() && snap.getQueryDistance() <= REACH_METRES;
    }

    @Override
    public Ways between(List<Place.Globe> points) {
        Overlay overlay = new Overlay(points);
        Ways ways = Ways.none(points.size());
        BitSet wanted = new BitSet();
        IntStream.of(overlay.nodes).filter(node -> node >= 0).forEach(wanted::set);
        for (int from = 0; from < points.size(); from++) {
            ways.off()[from] = overlay.nodes[from] < 0;
            if (!ways.off()[from]) {
                overlay.paths.run(overlay.nodes[from], wanted);
                Arrays.setAll(
                        ways.distances()[from],
                        to -> overlay.nodes[to] < 0 ? Double.NaN : overlay.paths.distance(overlay.nodes[to]));
                Arrays.setAll(
                        ways.seconds()[from],
                        to -> overlay.nodes[to] < 0 ? Double.NaN : overlay.paths.time(overlay.nodes[to]));
            }
        }
        return ways;
    }

    @Override
    public List<Place.Globe> line(List<Place.Globe> points) {
        Overlay overlay = new Overlay(points);
        List<Place.Globe> line = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            if (i > 0 && overlay.nodes[i - 1] >= 0 && overlay.nodes[i] >= 0) {
                for (ShortestPaths.Step step : overlay.paths.path(overlay.nodes[i - 1], overlay.nodes[i])) {
                    overlay.graph
                            .getEdgeIteratorState(step.edge(), step.node())
                            .fetchWayGeometry(FetchMode.ALL)
                            .forEach(point -> line.add(new Place.Globe(point.lat, point.lon)));
                }
            }
            line.add(points.get(i));
        }
        return line;
    }

    @Override
    public void close() {
        hopper.close();
    }
}
