package reference;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.context.FhirVersionEnum;
import ca.uhn.fhir.context.support.DefaultProfileValidationSupport;
import ca.uhn.fhir.context.support.IValidationSupport;
import ca.uhn.fhir.context.support.ValidationSupportContext;
import ca.uhn.fhir.parser.DataFormatException;
import ca.uhn.fhir.parser.LenientErrorHandler;
import ca.uhn.fhir.rest.api.EncodingEnum;
import ca.uhn.fhir.util.BundleUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.hl7.fhir.common.hapi.validation.support.CommonCodeSystemsTerminologyService;
import org.hl7.fhir.common.hapi.validation.support.InMemoryTerminologyServerValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.PrePopulatedValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.SnapshotGeneratingValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.ValidationSupportChain;
import org.hl7.fhir.instance.model.api.IBaseBundle;
import org.hl7.fhir.instance.model.api.IBaseResource;

/** One release's core definitions, with profiles and terminology read from files. */
final class Definitions {
  record Report(List<String> profiles, List<String> problems) {}

  private final FhirContext context;
  private final PrePopulatedValidationSupport supplied;
  private final List<IBaseResource> profiles = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  Definitions(String fhirVersion) {
    String hapiName = fhirVersion.equals("STU3") ? "DSTU3" : fhirVersion;
    context = FhirContext.forCached(FhirVersionEnum.valueOf(hapiName));
    supplied = new PrePopulatedValidationSupport(context);
  }

  /** Supplied definitions come first, so that they win over a core one with the same URL. */
  IValidationSupport support() {
    return new ValidationSupportChain(
        ValidationSupportChain.CacheConfiguration.defaultValues()
            .setCacheTimeout(Duration.ofDays(1)),
        supplied,
        new DefaultProfileValidationSupport(context),
        new CommonCodeSystemsTerminologyService(context),
        new InMemoryTerminologyServerValidationSupport(context),
        new SnapshotGeneratingValidationSupport(context));
  }

  Report load(List<Path> files) throws IOException {
    for (Path file : files) {
      try {
        add(parse(Files.readString(file)));
      } catch (DataFormatException | IllegalArgumentException | NullPointerException failure) {
        problems.add(file.getFileName() + ": " + failure.getMessage());
      }
    }
    var support = new ValidationSupportContext(support());
    for (IBaseResource profile : profiles) {
      if (!hasSnapshot(profile)) generateSnapshot(support, profile);
    }
    return new Report(profiles.stream().map(this::urlOf).toList(), problems);
  }

  private IBaseResource parse(String content) {
    String text = content.startsWith("\uFEFF") ? content.substring(1) : content;
    return EncodingEnum.detectEncoding(text)
        .newParser(context)
        .setParserErrorHandler(new LenientErrorHandler(false).disableAllErrors())
        .parseResource(text);
  }

  private void add(IBaseResource resource) {
    switch (resource.fhirType()) {
      case "Bundle" -> BundleUtil.toListOfResources(context, (IBaseBundle) resource).forEach(this::add);
      case "ValueSet", "CodeSystem" -> supplied.addResource(resource);
      case "StructureDefinition" -> {
        supplied.addStructureDefinition(resource);
        profiles.add(resource);
      }
      default -> {}
    }
  }

  /** HAPI would do this at first use, where a faulty profile would look like a faulty resource. */
  private void generateSnapshot(ValidationSupportContext support, IBaseResource profile) {
    String url = urlOf(profile);
    try {
      IBaseResource generated =
          support.getRootValidationSupport().generateSnapshot(support, profile, url, url, url);
      if (generated == null || !hasSnapshot(generated)) throw new IllegalStateException("no snapshot");
      var snapshot = context.getResourceDefinition(profile).getChildByName("snapshot");
      snapshot.getMutator().setValue(profile, snapshot.getAccessor().getValues(generated).get(0));
    } catch (RuntimeException | Error failure) {
      problems.add(url + ": " + failure.getMessage());
    }
  }

  private boolean hasSnapshot(IBaseResource profile) {
    return !context.newTerser().getValues(profile, "snapshot.element").isEmpty();
  }

  private String urlOf(IBaseResource definition) {
    return context.newTerser().getSinglePrimitiveValueOrNull(definition, "url");
  }
}
