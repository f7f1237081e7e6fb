package org.tilery.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tilery.samples.basics.ColorCube;
import org.tilery.samples.basics.Hierarchy;
import org.tilery.samples.basics.TexturedPhong;
import org.tilery.samples.basics.Topologies;
import org.tilery.samples.basics.Triangle;
import org.tilery.samples.depth.DepthPrecision;
import org.tilery.samples.depth.SmoothEdges;
import org.tilery.samples.depth.SortedAndPeeled;
import org.tilery.samples.depth.StencilMirror;
import org.tilery.samples.embedding.SwingProgram;
import org.tilery.samples.embedding.ThumbnailClient;
import org.tilery.samples.embedding.ThumbnailService;
import org.tilery.samples.lighting.CascadedShadows;
import org.tilery.samples.lighting.Deferred;
import org.tilery.samples.lighting.PbrSpheres;
import org.tilery.samples.lighting.PostProcessing;
import org.tilery.samples.lighting.ShadowMap;
import org.tilery.samples.lighting.ShadowVolumes;
import org.tilery.samples.stages.ComputeCulling;
import org.tilery.samples.stages.CubeMap;
import org.tilery.samples.stages.Instancing;
import org.tilery.samples.stages.Particles;
import org.tilery.samples.stages.Terrain;
import org.tilery.samples.stages.Wireframe;
import org.tilery.samples.visibility.BakedMaze;
import org.tilery.samples.visibility.City;
import org.tilery.samples.visibility.Portals;

/** Every sample, in the order in which a newcomer would read them. */
public final class Catalog {
    /** Samples on one subject. */
    public record Chapter(String title, List<Demo> demos) {}

    private Catalog() {}

    public static List<Chapter> chapters() {
        return List.of(
                new Chapter("First steps", firstSteps()),
                new Chapter("Depth and blending", depthAndBlending()),
                new Chapter("Lighting", lighting()),
                new Chapter("Stages", stages()),
                new Chapter("Visibility", visibility()),
                new Chapter("Embedding", embedding()));
    }

    public static List<Demo> all() {
        List<Demo> all = new ArrayList<>();
        chapters().forEach(chapter -> all.addAll(chapter.demos()));
        return all;
    }

    /** Finds a sample by its name, in any letter case. */
    public static Optional<Demo> find(String name) {
        return all().stream().filter(demo -> demo.name().equalsIgnoreCase(name)).findFirst();
    }

    /** Returns what {@code tilery demo} shows when it is given no name. */
    public static Demo showcase() {
        return Demo.of("showcase", "A still life, from the scene graph's shapes", Showcase.class, Showcase::new);
    }

    private static List<Demo> firstSteps() {
        return List.of(
                Demo.of("triangle", "A program, a pipeline, a mesh and a pass", Triangle.class, Triangle::new),
                Demo.of("cube", "Vertex colours, indices and a depth test", ColorCube.class, ColorCube::new),
                Demo.of("phong", "A mipmapped texture under a Phong light", TexturedPhong.class, TexturedPhong::new),
                Demo.of("topologies", "Six vertices, joined in seven ways", Topologies.class, Topologies::new),
                Demo.of("hierarchy", "A tree of nested transforms", Hierarchy.class, Hierarchy::new),
                showcase());
    }

    private static List<Demo> depthAndBlending() {
        return List.of(
                Demo.of(
                        "z-fighting",
                        "Polygon offset, reverse Z and log depth",
                        DepthPrecision.class,
                        DepthPrecision::new),
                Demo.of("stencil", "A mirror and an outline", StencilMirror.class, StencilMirror::new),
                Demo.of("transparency", "Sorting beside depth peeling", SortedAndPeeled.class, SortedAndPeeled::new),
                Demo.of("antialiasing", "MSAA beside FXAA and SMAA", SmoothEdges.class, SmoothEdges::new));
    }

    private static List<Demo> lighting() {
        return List.of(
                Demo.of("shadow-map", "A depth pass and a comparing sampler", ShadowMap.class, ShadowMap::new),
                Demo.of("cascades", "One shadow map beside four cascades", CascadedShadows.class, CascadedShadows::new),
                Demo.of("shadow-volumes", "Exact shadows from the stencil", ShadowVolumes.class, ShadowVolumes::new),
                Demo.of("deferred", "A G-buffer and 120 lights", Deferred.class, Deferred::new),
                Demo.of("pbr", "Metal, plastic and lacquer, smooth to rough", PbrSpheres.class, PbrSpheres::new),
                Demo.of("post", "Bloom, tone mapping and a vignette", PostProcessing.class, PostProcessing::new));
    }

    private static List<Demo> stages() {
        return List.of(
                Demo.of("instancing", "6,000 columns in one draw", Instancing.class, Instancing::new),
                Demo.of("particles", "Points that a geometry shader makes sprites of", Particles.class, Particles::new),
                Demo.of("wireframe", "Smooth edges from a geometry shader", Wireframe.class, Wireframe::new),
                Demo.of("cube-map", "Six faces in one pass, for a mirror ball", CubeMap.class, CubeMap::new),
                Demo.of("terrain", "Patches tessellated by distance", Terrain.class, Terrain::new),
                Demo.of(
                        "compute-culling",
                        "Frustum and HZB tests that feed multi-draw-indirect",
                        ComputeCulling.class,
                        ComputeCulling::new));
    }

    private static List<Demo> visibility() {
        return List.of(
                Demo.of("city", "Levels of detail and HZB occlusion culling", City.class, City::new),
                Demo.of("portals", "Rooms that are seen only through doors", Portals.class, Portals::new),
                Demo.of("baked", "A maze whose visibility is computed once", BakedMaze.class, BakedMaze::new));
    }

    private static List<Demo> embedding() {
        return List.of(
                new Demo(
                        "swing",
                        "A live view beside Swing controls",
                        SwingProgram.class,
                        SwingProgram::picture,
                        (device, width, height) -> {
                            SwingProgram.main(new String[0]);
                            // Closing its window ends the process.
                            Thread.currentThread().join();
                        }),
                new Demo(
                        "thumbnail-service",
                        "Concurrent HTTP requests, rendered on one device",
                        ThumbnailService.class,
                        ThumbnailClient::picture,
                        (device, width, height) -> SampleWindow.show(
                                "thumbnail-service", ThumbnailClient.picture(device, width, height), device)));
    }
}
