package org.tilery.bench.internal.workload;

import java.util.List;
import org.tilery.bench.internal.json.Json;

/** The words that a workload may use in each place. */
enum Words {
    COMPARISON("never less equal lequal greater notequal gequal always"),
    FACE("back front front_and_back"),
    WINDING("ccw cw"),
    FACTOR("zero one src_color dst_color src_alpha dst_alpha constant_color constant_alpha one_minus_src_color"
            + " one_minus_dst_color one_minus_src_alpha one_minus_dst_alpha one_minus_constant_color"
            + " one_minus_constant_alpha src_alpha_saturate"),
    EQUATION("add subtract reverse_subtract min max"),
    STENCIL_OPERATION("keep zero replace incr decr incr_wrap decr_wrap invert"),
    TOPOLOGY("points lines line_strip line_loop triangles triangle_strip triangle_fan patches"),
    ATTRIBUTE_TYPE("f32 u8 i16 u16 u32"),
    INDEX_TYPE("u16 u32"),
    MIN_FILTER("nearest linear nearest_mipmap_nearest linear_mipmap_nearest nearest_mipmap_linear"
            + " linear_mipmap_linear"),
    MAG_FILTER("nearest linear"),
    WRAP("repeat clamp_to_edge mirrored_repeat"),
    KIND("2d cube"),
    FORMAT("rgba8 srgb8_alpha8 rgba16f depth32f"),
    STAGE("vertex tess_control tess_evaluation geometry fragment");

    private final String known;

    Words(String known) {
        this.known = known;
    }

    String read(Json word) {
        return check(word.text(), word);
    }

    String read(Json word, String fallback) {
        return word.isPresent() ? read(word) : fallback;
    }

    String check(String word, Json place) {
        if (!List.of(known.split(" ")).contains(word)) {
            throw place.error("unknown word '" + word + "'; expected one of: " + known);
        }
        return word;
    }
}
