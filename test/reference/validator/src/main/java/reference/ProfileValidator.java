package reference;

import ca.uhn.fhir.context.support.IValidationSupport;
import ca.uhn.fhir.validation.FhirValidator;
import ca.uhn.fhir.validation.SingleValidationMessage;
import ca.uhn.fhir.validation.ValidationOptions;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.util.List;
import org.hl7.fhir.common.hapi.validation.validator.FhirInstanceValidator;
import org.hl7.fhir.r5.utils.validation.constants.BestPracticeWarningLevel;
import org.hl7.fhir.utilities.validation.ValidationMessage;

/** HAPI's instance validator, set up as near to HL7's command-line validator as it allows. */
final class ProfileValidator {
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Message(String severity, String location, String id, String text) {
    static Message of(SingleValidationMessage message) {
      String location = message.getLocationString();
      return new Message(
          message.getSeverity().getCode(),
          location == null ? "" : location,
          message.getMessageId(),
          message.getMessage());
    }

    static Message of(ValidationMessage message) {
      return new Message(
          message.getLevel().toCode(), message.getLocation(), message.getMessageId(), message.getMessage());
    }
  }

  private final IValidationSupport support;
  private final FhirValidator validator;
  private Hl7Validator hl7;

  ProfileValidator(IValidationSupport support, boolean allowUnknownExtensions) {
    this.support = support;
    var instanceValidator = new FhirInstanceValidator(support);
    instanceValidator.setAnyExtensionsAllowed(allowUnknownExtensions);
    var references = new OfflineReferences();
    instanceValidator.setValidatorPolicyAdvisor(references);
    instanceValidator.setValidatorResourceFetcher(references);
    instanceValidator.setAssumeValidRestReferences(true);
    instanceValidator.setErrorForUnknownProfiles(true);
    instanceValidator.setBestPracticeWarningLevel(BestPracticeWarningLevel.Warning);
    validator = support.getFhirContext().newValidator().registerValidatorModule(instanceValidator);
  }

  List<Message> validate(String text, String profileUrl) {
    var options = new ValidationOptions().addProfileIfNotBlank(profileUrl);
    return validator.validateWithResult(text, options).getMessages().stream().map(Message::of).toList();
  }

  List<Message> consultHl7(String text, String profileUrl) throws IOException {
    if (hl7 == null) hl7 = new Hl7Validator(support);
    return hl7.validate(text, profileUrl);
  }
}
