package dev.showboard.common;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.showboard.common.access.Device;
import dev.showboard.common.access.Role;
import dev.showboard.common.access.Tokens;
import dev.showboard.common.errors.ErrorCode;
import dev.showboard.common.events.Action;
import dev.showboard.common.events.BoardChanged;
import dev.showboard.common.events.BoardDeleted;
import dev.showboard.common.events.CloudEvents;
import dev.showboard.common.events.DeviceRevoked;
import dev.showboard.common.events.ObjectTriggered;
import dev.showboard.common.events.ObjectType;
import dev.showboard.common.events.OwnMessage;
import dev.showboard.common.events.RepairWanted;
import dev.showboard.common.events.ShowChanged;
import dev.showboard.common.events.ShowDeleted;
import dev.showboard.common.events.ShowObjectChanged;
import dev.showboard.common.events.ShowObjectDeleted;
import dev.showboard.common.json.Json;
import dev.showboard.common.json.Name;
import dev.showboard.common.time.Span;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.hibernate.reactive.mutiny.Mutiny;

/** Makes the framework-free core available to the services, in native images too. */
@RegisterForReflection(
        targets = {
            Name.class,
            Span.class,
            Device.class,
            Role.class,
            Tokens.Claims.class,
            Action.class,
            ObjectType.class,
            ShowChanged.class,
            ShowDeleted.class,
            DeviceRevoked.class,
            RepairWanted.class,
            ShowObjectChanged.class,
            ShowObjectChanged.Member.class,
            OwnMessage.class,
            OwnMessage.Argument.class,
            ErrorCode.class,
            ShowObjectDeleted.class,
            BoardChanged.class,
            BoardChanged.Item.class,
            BoardDeleted.class,
            ObjectTriggered.class,
            ObjectTriggered.Source.class
        })
@Singleton
class SharedBeans {
    @Produces
    @Singleton
    ObjectMapper mapper() {
        return Json.MAPPER;
    }

    // hibernate-processor marks its query classes as beans that take a session, although we make them with new.
    @Produces
    Mutiny.StatelessSession session(Mutiny.SessionFactory sessions) {
        return sessions.getCurrentStatelessSession();
    }

    @Produces
    @Singleton
    Tokens tokens(@ConfigProperty(name = "showboard.token-key") String key) {
        return new Tokens(key);
    }

    @Produces
    @Singleton
    CloudEvents cloudEvents(
            @ConfigProperty(name = "quarkus.application.name") String service,
            @ConfigProperty(name = "showboard.epoch") String epoch) {
        return new CloudEvents(service, epoch);
    }
}
