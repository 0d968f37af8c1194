package dev.showboard.common.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class AdminsTest {
    @Test
    void successorsSortByGenerationWithinTheAdminsRange() {
        List<String> ids = new ArrayList<>(List.of(Admins.internal().id().toString()));
        UUID id = Device.admin().id();
        for (int generation = 0; generation < 1_000; generation++) {
            assertThat(Admins.generationOf(id)).isEqualTo(generation);
            ids.add(id.toString());
            id = Admins.successorOf(id).id();
        }
        ids.add(Admins.LAST_ID.toString());

        // PostgreSQL orders UUIDs as their text is ordered.
        assertThat(ids).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void neitherShowboardItselfNorADeviceWithTheRoleIsOneOfThem() {
        assertThat(Admins.includes(Admins.successorOf(Device.admin().id()))).isTrue();
        assertThat(Admins.includes(Admins.internal())).isFalse();
        assertThat(Admins.includes(new Device(UUID.randomUUID(), "Admin", Role.ADMIN)))
                .isFalse();
    }

    @Test
    void replacingTheSameAdminTwiceGivesAnotherToken() {
        assertThat(Admins.successorOf(Device.admin().id()))
                .isNotEqualTo(Admins.successorOf(Device.admin().id()));
    }
}
