// Written by `npm run generate`. See NOTICE.md.
import { Lazy } from '../../../fhir/lazy.js';
import type { Tables } from '../../format.js';

const tables: Tables = {
  base: `Annotation	["","complex-type","Element",[["","0-*"],["author[x]","0-1","Reference>Practitioner>Patient>RelatedPerson>Organization string"],["time","0-1","dateTime"],["text","1-1","markdown"]]]
BackboneElement	["","complex-type","Element",[["","0-*"],["modifierExtension","0-*","Extension",{"isModifier":true}]],{"abstract":true}]
CodeableConcept	["","complex-type","Element",[["","0-*"],["coding","0-*","Coding"],["text","0-1","string"]]]
Coding	["","complex-type","Element",[["","0-*"],["system","0-1","uri"],["version","0-1","string"],["code","0-1","code"],["display","0-1","string"],["userSelected","0-1","boolean"]]]
DomainResource	["","resource","Resource",[["","0-*",0,{"constraint":[{"key":"dom-2","severity":"error","expression":"contained.contained.empty()"},{"key":"dom-4","severity":"error","expression":"contained.meta.versionId.empty() and contained.meta.lastUpdated.empty()"},{"key":"dom-3","severity":"error","expression":"contained.where(((id.exists() and ('#'+id in (%resource.descendants().reference | %resource.descendants().as(canonical) | %resource.descendants().as(uri) | %resource.descendants().as(url)))) or descendants().where(reference = '#').exists() or descendants().where(as(canonical) = '#').exists() or descendants().where(as(uri) = '#').exists()).not()).trace('unmatched', id).empty()"},{"key":"dom-6","severity":"warning","expression":"text.\`div\`.exists()","bestPractice":true},{"key":"dom-5","severity":"error","expression":"contained.meta.security.empty()"}]}],["text","0-1","Narrative"],["contained","0-*","Resource",{"constraint":[{"key":"dom-r4b","severity":"warning","expression":"($this is Citation or $this is Evidence or $this is EvidenceReport or $this is EvidenceVariable or $this is MedicinalProductDefinition or $this is PackagedProductDefinition or $this is AdministrableProductDefinition or $this is Ingredient or $this is ClinicalUseDefinition or $this is RegulatedAuthorization or $this is SubstanceDefinition or $this is SubscriptionStatus or $this is SubscriptionTopic) implies (%resource is Citation or %resource is Evidence or %resource is EvidenceReport or %resource is EvidenceVariable or %resource is MedicinalProductDefinition or %resource is PackagedProductDefinition or %resource is AdministrableProductDefinition or %resource is Ingredient or %resource is ClinicalUseDefinition or %resource is RegulatedAuthorization or %resource is SubstanceDefinition or %resource is SubscriptionStatus or %resource is SubscriptionTopic)"}]}],["extension","0-*","Extension",{"slicing":{"discriminator":[{"type":"value","path":"url"}],"rules":"open"}}],["modifierExtension","0-*","Extension",{"isModifier":true,"slicing":{"discriminator":[{"type":"value","path":"url"}],"rules":"open"}}]],{"abstract":true}]
Duration	["","complex-type","Quantity",[["","0-*",0,{"binding":{"strength":"extensible","valueSet":"^1duration-units","additional":[{"purpose":"maximum","valueSet":"^1all-time-units","isFallback":true}]},"constraint":[{"key":"drt-1","severity":"error","expression":"value.exists() implies ((system = %ucum) and code.exists())"}]}]]]
Element	["","complex-type",0,[["","0-*",0,{"constraint":[{"key":"ele-1","severity":"error","expression":"hasValue() or (children().count() > id.count()) or $this is Parameters"}]}],["id","0-1","string",{"representation":["xmlAttr"]}],["extension","0-*","Extension",{"slicing":{"discriminator":[{"type":"value","path":"url"}],"rules":"open"}}]],{"abstract":true}]
Extension	["","complex-type","Element",[["","0-*",0,{"constraint":[{"key":"ext-1","severity":"error","expression":"extension.exists() != value.exists()"}]}],["url","1-1","uri",{"representation":["xmlAttr"]}],["value[x]","0-1","base64Binary boolean canonical code date dateTime decimal id instant integer markdown oid positiveInt string time unsignedInt uri url uuid Address Age Annotation Attachment CodeableConcept CodeableReference Coding ContactPoint Count Distance Duration HumanName Identifier Money Period Quantity Range Ratio RatioRange Reference SampledData Signature Timing ContactDetail Contributor DataRequirement Expression ParameterDefinition RelatedArtifact TriggerDefinition UsageContext Dosage"]]]
Identifier	["","complex-type","Element",[["","0-*"],["use","0-1","code",{"isModifier":true,"binding":{"strength":"required","valueSet":"^1identifier-use|4.3.0"}}],["type","0-1","CodeableConcept",{"binding":{"strength":"extensible","valueSet":"^1identifier-type"}}],["system","0-1","uri"],["value","0-1","string"],["period","0-1","Period"],["assigner","0-1","Reference>Organization"]]]
Meta	["","complex-type","Element",[["","0-*"],["versionId","0-1","id"],["lastUpdated","0-1","instant"],["source","0-1","uri"],["profile","0-*","canonical>StructureDefinition"],["security","0-*","Coding",{"binding":{"strength":"extensible","valueSet":"^1security-labels"}}],["tag","0-*","Coding",{"binding":{"strength":"example","valueSet":"^1common-tags"}}]]]
Narrative	["","complex-type","Element",[["","0-*"],["status","1-1","code",{"binding":{"strength":"required","valueSet":"^1narrative-status|4.3.0"}}],["div","1-1","xhtml",{"constraint":[{"key":"txt-1","severity":"error","expression":"htmlChecks()"},{"key":"txt-2","severity":"error","expression":"htmlChecks()"}]}]]]
Period	["","complex-type","Element",[["","0-*",0,{"constraint":[{"key":"per-1","severity":"error","expression":"start.hasValue().not() or end.hasValue().not() or (start <= end)"}]}],["start","0-1","dateTime"],["end","0-1","dateTime"]]]
Quantity	["","complex-type","Element",[["","0-*",0,{"constraint":[{"key":"qty-3","severity":"error","expression":"code.empty() or system.exists()"}]}],["value","0-1","decimal"],["comparator","0-1","code",{"isModifier":true,"binding":{"strength":"required","valueSet":"^1quantity-comparator|4.3.0"}}],["unit","0-1","string"],["system","0-1","uri"],["code","0-1","code"]]]
Range	["","complex-type","Element",[["","0-*",0,{"constraint":[{"key":"rng-2","severity":"error","expression":"low.empty() or high.empty() or (low <= high)"}]}],["low","0-1","Quantity<SimpleQuantity"],["high","0-1","Quantity<SimpleQuantity"]]]
Ratio	["","complex-type","Element",[["","0-*",0,{"constraint":[{"key":"rat-1","severity":"error","expression":"(numerator.exists() and denominator.exists()) or (numerator.empty() and denominator.empty() and extension.exists())"}]}],["numerator","0-1","Quantity"],["denominator","0-1","Quantity"]]]
Reference	["","complex-type","Element",[["","0-*",0,{"constraint":[{"key":"ref-1","severity":"error","expression":"reference.startsWith('#').not() or (reference.substring(1).trace('url') in %rootResource.contained.id.trace('ids')) or (reference='#' and %rootResource!=%resource)"}]}],["reference","0-1","string"],["type","0-1","uri",{"binding":{"strength":"extensible","valueSet":"^1resource-types"}}],["identifier","0-1","Identifier"],["display","0-1","string"]]]
Resource	["","resource",0,[["","0-*"],["id","0-1","id"],["meta","0-1","Meta"],["implicitRules","0-1","uri",{"isModifier":true}],["language","0-1","code",{"binding":{"strength":"preferred","valueSet":"^1languages","additional":[{"purpose":"maximum","valueSet":"^1all-languages","isFallback":true}]}}]],{"abstract":true}]
SimpleQuantity	["Quantity","complex-type","Quantity",[["","0-*",0,{"constraint":[{"key":"sqty-1","severity":"error","expression":"comparator.empty()"}]}],["comparator","-0"]]]
Specimen	["","resource","DomainResource",[["","0-*"],["identifier","0-*","Identifier"],["accessionIdentifier","0-1","Identifier"],["status","0-1","code",{"isModifier":true,"binding":{"strength":"required","valueSet":"^1specimen-status|4.3.0"}}],["type","0-1","CodeableConcept",{"binding":{"strength":"example","valueSet":"^4v2-0487"}}],["subject","0-1","Reference>Patient>Group>Device>Substance>Location"],["receivedTime","0-1","dateTime"],["parent","0-*","Reference>Specimen"],["request","0-*","Reference>ServiceRequest"],["collection","0-1","BackboneElement"],["collection.collector","0-1","Reference>Practitioner>PractitionerRole"],["collection.collected[x]","0-1","dateTime Period"],["collection.duration","0-1","Duration"],["collection.quantity","0-1","Quantity<SimpleQuantity"],["collection.method","0-1","CodeableConcept",{"binding":{"strength":"example","valueSet":"^1specimen-collection-method"}}],["collection.bodySite","0-1","CodeableConcept",{"binding":{"strength":"example","valueSet":"^1body-site"}}],["collection.fastingStatus[x]","0-1","CodeableConcept Duration",{"binding":{"strength":"extensible","valueSet":"^4v2-0916"}}],["processing","0-*","BackboneElement"],["processing.description","0-1","string"],["processing.procedure","0-1","CodeableConcept",{"binding":{"strength":"example","valueSet":"^1specimen-processing-procedure"}}],["processing.additive","0-*","Reference>Substance"],["processing.time[x]","0-1","dateTime Period"],["container","0-*","BackboneElement"],["container.identifier","0-*","Identifier"],["container.description","0-1","string"],["container.type","0-1","CodeableConcept",{"binding":{"strength":"example","valueSet":"^1specimen-container-type"}}],["container.capacity","0-1","Quantity<SimpleQuantity"],["container.specimenQuantity","0-1","Quantity<SimpleQuantity"],["container.additive[x]","0-1","CodeableConcept Reference>Substance",{"binding":{"strength":"example","valueSet":"^4v2-0371"}}],["condition","0-*","CodeableConcept",{"binding":{"strength":"extensible","valueSet":"^4v2-0493"}}],["note","0-*","Annotation"]]]
base64Binary	["","primitive-type","Element",[["","0-*"]]]
boolean	["","primitive-type","Element",[["","0-*"]]]
canonical	["","primitive-type","uri",[["","0-*"]]]
code	["","primitive-type","string",[["","0-*"]]]
date	["","primitive-type","Element",[["","0-*"]]]
dateTime	["","primitive-type","Element",[["","0-*"]]]
decimal	["","primitive-type","Element",[["","0-*"]]]
id	["","primitive-type","string",[["","0-*"]]]
instant	["","primitive-type","Element",[["","0-*"]]]
integer	["","primitive-type","Element",[["","0-*"]]]
markdown	["","primitive-type","string",[["","0-*"]]]
oid	["","primitive-type","uri",[["","0-*"]]]
positiveInt	["","primitive-type","integer",[["","0-*"]]]
string	["","primitive-type","Element",[["","0-*"]]]
time	["","primitive-type","Element",[["","0-*"]]]
unsignedInt	["","primitive-type","integer",[["","0-*"]]]
uri	["","primitive-type","Element",[["","0-*"]]]
url	["","primitive-type","uri",[["","0-*"]]]
uuid	["","primitive-type","uri",[["","0-*"]]]
xhtml	["","primitive-type","Element",[["","0-*"],["extension","-0"]]]`,
  resourceTypes: "Account ActivityDefinition AdministrableProductDefinition AdverseEvent AllergyIntolerance Appointment AppointmentResponse AuditEvent Basic Binary BiologicallyDerivedProduct BodyStructure Bundle CapabilityStatement CarePlan CareTeam CatalogEntry ChargeItem ChargeItemDefinition Citation Claim ClaimResponse ClinicalImpression ClinicalUseDefinition CodeSystem Communication CommunicationRequest CompartmentDefinition Composition ConceptMap Condition Consent Contract Coverage CoverageEligibilityRequest CoverageEligibilityResponse DetectedIssue Device DeviceDefinition DeviceMetric DeviceRequest DeviceUseStatement DiagnosticReport DocumentManifest DocumentReference Encounter Endpoint EnrollmentRequest EnrollmentResponse EpisodeOfCare EventDefinition Evidence EvidenceReport EvidenceVariable ExampleScenario ExplanationOfBenefit FamilyMemberHistory Flag Goal GraphDefinition Group GuidanceResponse HealthcareService ImagingStudy Immunization ImmunizationEvaluation ImmunizationRecommendation ImplementationGuide Ingredient InsurancePlan Invoice Library Linkage List Location ManufacturedItemDefinition Measure MeasureReport Media Medication MedicationAdministration MedicationDispense MedicationKnowledge MedicationRequest MedicationStatement MedicinalProductDefinition MessageDefinition MessageHeader MolecularSequence NamingSystem NutritionOrder NutritionProduct Observation ObservationDefinition OperationDefinition OperationOutcome Organization OrganizationAffiliation PackagedProductDefinition Parameters Patient PaymentNotice PaymentReconciliation Person PlanDefinition Practitioner PractitionerRole Procedure Provenance Questionnaire QuestionnaireResponse RegulatedAuthorization RelatedPerson RequestGroup ResearchDefinition ResearchElementDefinition ResearchStudy ResearchSubject RiskAssessment Schedule SearchParameter ServiceRequest Slot Specimen SpecimenDefinition StructureDefinition StructureMap Subscription SubscriptionStatus SubscriptionTopic Substance SubstanceDefinition SupplyDelivery SupplyRequest Task TerminologyCapabilities TestReport TestScript ValueSet VerificationResult VisionPrescription",
  nearNames: "Address Age Attachment Basic BodyStructure Bundle CodeableReference ContactDetail ContactPoint Contributor Count DataRequirement Device Distance Dosage ElementDefinition Expression HumanName MarketingStatus Money MoneyQuantity ParameterDefinition Parameters Population ProdCharacteristic ProductShelfLife RatioRange RelatedArtifact SampledData Signature SpecimenDefinition Substance Timing TriggerDefinition UsageContext elementdefinition-de",
  hotUrls: "^1body-site ^1identifier-type ^1identifier-use ^1narrative-status ^1quantity-comparator ^1specimen-collection-method ^1specimen-container-type ^1specimen-processing-procedure ^1specimen-status ^2identifier-use ^2narrative-status ^2quantity-comparator ^2specimen-status ^3v2-0203 ^3v2-0371 ^3v2-0373 ^3v2-0487 ^3v2-0493 ^3v2-0916 ^4v2-0371 ^4v2-0487 ^4v2-0493 ^4v2-0916",
  folders: "^2 ^2CodeSystem/ ^1 ^3 ^4",
  strayUrls: "http://cds-hooks.hl7.org/CodeSystem/indicator",
  near: new Lazy(() => import('./r4b-near.js')),
  hot: new Lazy(() => import('./r4b-hot.js')),
  resources: [
    new Lazy(() => import('./r4b-resources-0.js')),
    new Lazy(() => import('./r4b-resources-1.js')),
    new Lazy(() => import('./r4b-resources-2.js')),
    new Lazy(() => import('./r4b-resources-3.js')),
  ],
  profiles: [
    new Lazy(() => import('./r4b-profiles-0.js')),
    new Lazy(() => import('./r4b-profiles-1.js')),
    new Lazy(() => import('./r4b-profiles-2.js')),
    new Lazy(() => import('./r4b-profiles-3.js')),
  ],
  codes: [
    new Lazy(() => import('./r4b-codes-0.js')),
    new Lazy(() => import('./r4b-codes-1.js')),
    new Lazy(() => import('./r4b-codes-2.js')),
    new Lazy(() => import('./r4b-codes-3.js')),
    new Lazy(() => import('./r4b-codes-4.js')),
    new Lazy(() => import('./r4b-codes-5.js')),
    new Lazy(() => import('./r4b-codes-6.js')),
    new Lazy(() => import('./r4b-codes-7.js')),
    new Lazy(() => import('./r4b-codes-8.js')),
    new Lazy(() => import('./r4b-codes-9.js')),
    new Lazy(() => import('./r4b-codes-10.js')),
    new Lazy(() => import('./r4b-codes-11.js')),
    new Lazy(() => import('./r4b-codes-12.js')),
    new Lazy(() => import('./r4b-codes-13.js')),
    new Lazy(() => import('./r4b-codes-14.js')),
    new Lazy(() => import('./r4b-codes-15.js')),
    new Lazy(() => import('./r4b-codes-16.js')),
    new Lazy(() => import('./r4b-codes-17.js')),
    new Lazy(() => import('./r4b-codes-18.js')),
    new Lazy(() => import('./r4b-codes-19.js')),
    new Lazy(() => import('./r4b-codes-20.js')),
    new Lazy(() => import('./r4b-codes-21.js')),
    new Lazy(() => import('./r4b-codes-22.js')),
    new Lazy(() => import('./r4b-codes-23.js')),
  ],
};
export default tables;
