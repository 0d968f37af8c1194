package dev.showboard.common.drivers.hog;

/** The two families of Hog software, which differ in what they obey and report. Each has a heartbeat of its own. */
enum Generation {
    HOG_4(4, "Hog 4", "/hog/status/time"),
    OS_5(5, "Hog OS 5", "/hog/system/time");

    final int version;
    final String model;
    final String heartbeat;

    Generation(int version, String model, String heartbeat) {
        this.version = version;
        this.model = model;
        this.heartbeat = heartbeat;
    }
}
