// Smooth noise from 0 to 1.
float random(ivec2 cell) {
    uint bits = uint(cell.x) * 0x9E3779B1u + uint(cell.y) * 0x7FEB352Du;
    bits = (bits ^ (bits >> 15)) * 0x846CA68Bu;
    return float(int(bits >> 8)) / 16777216.0;
}

float valueNoise(vec2 point) {
    ivec2 cell = ivec2(floor(point));
    vec2 weight = smoothstep(0.0, 1.0, fract(point));
    return mix(mix(random(cell), random(cell + ivec2(1, 0)), weight.x),
               mix(random(cell + ivec2(0, 1)), random(cell + ivec2(1, 1)), weight.x), weight.y);
}

// Each octave is twice as fine, half as strong, and turned so that no grid shows.
float fractalNoise(vec2 point, int octaves) {
    float sum = 0.0;
    float strength = 0.5;
    for (int i = 0; i < octaves; i++) {
        sum += strength * valueNoise(point);
        point = mat2(1.6, 1.2, -1.2, 1.6) * point + 7.3;
        strength *= 0.5;
    }
    return sum + strength;
}
