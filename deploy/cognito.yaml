AWSTemplateFormatVersion: "2010-09-09"
Description: A user pool for Storekey, and the function that forwards its sign-up events.

Parameters:
  StorekeyUrl: {Type: String, Description: "STOREKEY_PUBLIC_URL, with no final slash."}
  ServiceKey: {Type: String, NoEcho: true, Description: One of STOREKEY_SERVICE_KEYS.}
  DomainPrefix: {Type: String, Description: The first label of the hosted UI's address.}

  SesIdentityArn:
    Type: String
    Default: ""
    Description: A verified identity in Amazon SES. Without one, the account's pools send 50 mails a day.
  MailFrom: {Type: String, Default: "", Description: "The sender's address, which that identity must cover."}

  GoogleClientId: {Type: String, Default: "", Description: Adds sign-in with Google.}
  GoogleClientSecret: {Type: String, Default: "", NoEcho: true}
  OidcName: {Type: String, Default: Company, Description: The name for STOREKEY_LOGIN_PROVIDERS.}
  OidcIssuer: {Type: String, Default: "", Description: "Adds sign-in with an OpenID Connect provider, such as Okta."}
  OidcClientId: {Type: String, Default: ""}
  OidcClientSecret: {Type: String, Default: "", NoEcho: true}

Rules:
  SesNeedsASender:
    RuleCondition: {Fn::Not: [{Fn::Equals: [{Ref: SesIdentityArn}, ""]}]}
    Assertions:
      - Assert: {Fn::Not: [{Fn::Equals: [{Ref: MailFrom}, ""]}]}
        AssertDescription: Set MailFrom along with SesIdentityArn.

Conditions:
  UsesSes: {Fn::Not: [{Fn::Equals: [{Ref: SesIdentityArn}, ""]}]}
  UsesGoogle: {Fn::Not: [{Fn::Equals: [{Ref: GoogleClientId}, ""]}]}
  UsesOidc: {Fn::Not: [{Fn::Equals: [{Ref: OidcIssuer}, ""]}]}

Resources:
  Pool:
    Type: AWS::Cognito::UserPool
    DeletionPolicy: Retain
    UpdateReplacePolicy: Retain
    Properties:
      UsernameAttributes: [email]
      UsernameConfiguration: {CaseSensitive: false}
      AutoVerifiedAttributes: [email]
      UserAttributeUpdateSettings: {AttributesRequireVerificationBeforeUpdate: [email]}
      EmailConfiguration:
        Fn::If:
          - UsesSes
          - {EmailSendingAccount: DEVELOPER, SourceArn: {Ref: SesIdentityArn}, From: {Ref: MailFrom}}
          - {EmailSendingAccount: COGNITO_DEFAULT}
      LambdaConfig:
        PreSignUp: {Fn::GetAtt: [Forwarder, Arn]}
        PostConfirmation: {Fn::GetAtt: [Forwarder, Arn]}

  Domain:
    Type: AWS::Cognito::UserPoolDomain
    Properties: {UserPoolId: {Ref: Pool}, Domain: {Ref: DomainPrefix}}

  # An invite that is bound to an address needs email_verified, which is false unless it is mapped.
  Google:
    Type: AWS::Cognito::UserPoolIdentityProvider
    Condition: UsesGoogle
    Properties:
      UserPoolId: {Ref: Pool}
      ProviderName: Google
      ProviderType: Google
      ProviderDetails:
        client_id: {Ref: GoogleClientId}
        client_secret: {Ref: GoogleClientSecret}
        authorize_scopes: openid email
      AttributeMapping: {email: email, email_verified: email_verified}

  Oidc:
    Type: AWS::Cognito::UserPoolIdentityProvider
    Condition: UsesOidc
    Properties:
      UserPoolId: {Ref: Pool}
      ProviderName: {Ref: OidcName}
      ProviderType: OIDC
      ProviderDetails:
        oidc_issuer: {Ref: OidcIssuer}
        client_id: {Ref: OidcClientId}
        client_secret: {Ref: OidcClientSecret}
        authorize_scopes: openid email
        attributes_request_method: GET
      AttributeMapping: {email: email, email_verified: email_verified}

  Client:
    Type: AWS::Cognito::UserPoolClient
    Properties:
      UserPoolId: {Ref: Pool}
      GenerateSecret: false
      PreventUserExistenceErrors: ENABLED
      ExplicitAuthFlows: [ALLOW_USER_PASSWORD_AUTH, ALLOW_USER_SRP_AUTH, ALLOW_REFRESH_TOKEN_AUTH]
      SupportedIdentityProviders:
        - COGNITO
        - {Fn::If: [UsesGoogle, {Ref: Google}, {Ref: "AWS::NoValue"}]}
        - {Fn::If: [UsesOidc, {Ref: Oidc}, {Ref: "AWS::NoValue"}]}
      AllowedOAuthFlowsUserPoolClient: true
      AllowedOAuthFlows: [code]
      AllowedOAuthScopes: [openid, email]
      CallbackURLs: [{Fn::Sub: "${StorekeyUrl}/auth/callback"}]
      LogoutURLs: [{Ref: StorekeyUrl}]

  Forwarder:
    Type: AWS::Lambda::Function
    Properties:
      Runtime: nodejs22.x
      Handler: index.handler
      Timeout: 5
      Role: {Fn::GetAtt: [ForwarderRole, Arn]}
      Environment:
        Variables: {STOREKEY_URL: {Ref: StorekeyUrl}, SERVICE_KEY: {Ref: ServiceKey}}
      Code:
        ZipFile: |
          exports.handler = async (event) => {
            const reply = await fetch(`${process.env.STOREKEY_URL}/api/v1/service/triggers/cognito`, {
              method: "POST",
              headers: { "Content-Type": "application/json", "X-API-Key": process.env.SERVICE_KEY },
              body: JSON.stringify(event),
              signal: AbortSignal.timeout(4000),
            }).catch(() => null);
            if (reply?.ok) return reply.json();
            console.error("Storekey answered", reply?.status);
            // The person is confirmed whatever happens here, and their first login makes up for it.
            if (event.triggerSource.startsWith("PostConfirmation")) return event;
            // Cognito shows this text to the person.
            throw new Error(reply?.status === 403 ? (await reply.json()).detail : "Sign-up is unavailable. Try again shortly");
          };

  ForwarderRole:
    Type: AWS::IAM::Role
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement: [{Effect: Allow, Principal: {Service: lambda.amazonaws.com}, Action: "sts:AssumeRole"}]
      ManagedPolicyArns: [{Fn::Sub: "arn:${AWS::Partition}:iam::aws:policy/service-role/AWSLambdaBasicExecutionRole"}]

  PoolMayInvoke:
    Type: AWS::Lambda::Permission
    Properties:
      FunctionName: {Ref: Forwarder}
      Action: "lambda:InvokeFunction"
      Principal: cognito-idp.amazonaws.com
      SourceArn: {Fn::GetAtt: [Pool, Arn]}

  GroupsPolicy:
    Type: AWS::IAM::ManagedPolicy
    Properties:
      Description: What a Storekey node needs when STOREKEY_DIRECTORY is cognito-groups.
      PolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Action:
              - cognito-idp:AdminAddUserToGroup
              - cognito-idp:AdminGetUser
              - cognito-idp:AdminRemoveUserFromGroup
              - cognito-idp:CreateGroup
              - cognito-idp:DeleteGroup
              - cognito-idp:ListUsers
            Resource: {Fn::GetAtt: [Pool, Arn]}

Outputs:
  Issuer: {Description: For STOREKEY_OIDC_ISSUER., Value: {Fn::GetAtt: [Pool, ProviderURL]}}
  ClientId: {Description: For STOREKEY_OIDC_CLIENT_ID., Value: {Ref: Client}}
  FederationRedirect:
    Description: The redirect address to register with Google, or with the OpenID Connect provider.
    Value: {Fn::Sub: "https://${DomainPrefix}.auth.${AWS::Region}.amazoncognito.com/oauth2/idpresponse"}
  GroupsPolicyArn: {Value: {Ref: GroupsPolicy}}
