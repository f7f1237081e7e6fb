// Colours.
const vec3 BACKGROUND = vec3(0.055, 0.075, 0.11);

// Turns linear light of any brightness into a colour for the screen: a soft shoulder, then gamma.
vec3 display(vec3 light) {
    return pow(light * inversesqrt(light * light + 0.45), vec3(1.0 / 2.2));
}

// A circle of hues in linear light, which repeats after 1.
vec3 hue(float turn) {
    vec3 wave = 0.56 + 0.44 * cos(6.2832 * (turn - vec3(0.0, 0.3, 0.6)));
    return wave * wave * wave;
}
