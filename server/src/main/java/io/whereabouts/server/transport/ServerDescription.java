package io.whereabouts.server.transport;

import com.google.common.net.InetAddresses;
import io.whereabouts.bots.strategy.Strategies;
import io.whereabouts.engine.plan.SessionKeys;
import io.whereabouts.proto.v1.Address;
import io.whereabouts.proto.v1.Choice;
import io.whereabouts.proto.v1.DescribeServerResponse;
import io.whereabouts.proto.v1.FormKey;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.tables.yaml.Key;
import java.net.Inet4Address;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * The addresses and mechanisms that a server reports to a host. Addresses are looked up each time,
 * since a laptop may change networks.
 */
public final class ServerDescription {
  /** Containers, virtual machines and tunnels, which phones in the room can seldom reach. */
  private static final Pattern UNLIKELY =
      Pattern.compile(
          "(?i).*(docker|veth|br-|bridge|virbr|vbox|vmnet|virtual|tun|tap|wg\\d|tailscale|vpn).*");

  private ServerDescription() {}

  public static DescribeServerResponse of(Endpoint endpoint, int port, Mechanisms mechanisms) {
    DescribeServerResponse.Builder description =
        DescribeServerResponse.newBuilder()
            .setLoopbackOnly(endpoint.address().getAddress().isLoopbackAddress())
            .setPublicUrl(endpoint.publicUrl());
    description.addAllAddresses(addresses(endpoint, port));
    for (Mechanism mechanism : mechanisms.all()) {
      Choice.Builder choice = choice(mechanism.name(), mechanism.summary());
      mechanism
          .parameters()
          .forEach(
              parameter -> choice.addParameters(choice(parameter.name(), parameter.description())));
      description.addMechanisms(choice);
    }
    Strategies.builtIn()
        .all()
        .forEach(
            strategy -> description.addStrategies(choice(strategy.name(), strategy.summary())));
    SessionKeys.all(mechanisms).stream()
        .filter(key -> !key.label().isEmpty())
        .forEach(key -> description.addFormKeys(formKey(key)));
    return description.build();
  }

  private static FormKey formKey(Key<?> key) {
    FormKey.Builder field =
        FormKey.newBuilder()
            .setName(key.name())
            .setLabel(key.label())
            .setSummary(key.hint())
            .setDefaultValue(key.fallback())
            .setDefaultSummary(key.placeholder());
    key.options().forEach(option -> field.addOptions(choice(option.getKey(), option.getValue())));
    return field.build();
  }

  /** Where other machines can reach this port, the likeliest first. */
  public static List<Address> addresses(Endpoint endpoint, int port) {
    if (!endpoint.publicUrl().isEmpty()) {
      return List.of(
          Address.newBuilder()
              .setUrl(endpoint.publicUrl())
              .setNetwork("the public address")
              .build());
    }
    return endpoint.address().getAddress().isLoopbackAddress()
        ? List.of()
        : certifiedFirst(endpoint, port, likeliestFirst(own(endpoint, port)));
  }

  /** Under TLS, a browser warns of any address that the certificate does not name. */
  private static List<Address> certifiedFirst(Endpoint endpoint, int port, List<Address> own) {
    Endpoint.Tls tls = endpoint.tls();
    if (tls == null) {
      return own;
    }
    List<Address> certified = new ArrayList<>();
    List<Address> named = new ArrayList<>();
    for (String name : TlsFiles.names(tls.certificate())) {
      String url = endpoint.url(name, port);
      own.stream().filter(address -> address.getUrl().equals(url)).forEach(certified::add);
      if (!InetAddresses.isInetAddress(name) && !name.matches("\\*.*|(.*\\.)?localhost")) {
        named.add(Address.newBuilder().setUrl(url).setNetwork("the certificate's name").build());
      }
    }
    return Stream.of(certified, named, own).flatMap(List::stream).distinct().toList();
  }

  static List<Address> likeliestFirst(List<Address> addresses) {
    return addresses.stream()
        .sorted(Comparator.comparing(address -> UNLIKELY.matcher(address.getNetwork()).matches()))
        .toList();
  }

  private static Choice.Builder choice(String name, String summary) {
    return Choice.newBuilder().setName(name).setSummary(summary);
  }

  private static List<Address> own(Endpoint endpoint, int port) {
    List<Address> addresses = new ArrayList<>();
    try {
      for (NetworkInterface network : NetworkInterface.networkInterfaces().toList()) {
        if (network.isUp() && !network.isLoopback()) {
          network
              .inetAddresses()
              .filter(address -> address instanceof Inet4Address && !address.isLinkLocalAddress())
              .forEach(
                  address ->
                      addresses.add(
                          Address.newBuilder()
                              .setUrl(endpoint.url(address.getHostAddress(), port))
                              .setNetwork(
                                  Objects.requireNonNullElse(
                                      network.getDisplayName(), network.getName()))
                              .build()));
        }
      }
    } catch (SocketException e) {
      LoggerFactory.getLogger(ServerDescription.class)
          .warn("This machine's addresses cannot be listed: {}", e.getMessage());
    }
    return addresses;
  }
}
